package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.Project;
import understudy.harness.Tab;

/** What a visitor gets. */
class XmlPageTest extends PageCase {
  private static final String LONG =
      "<a id='down' href='#end'>down</a><a id='away' href='other.html'>away</a><div style='height:5000px'/><p id='end'>end</p>";

  @Test
  void isAnHtmlDocumentAtTheSameAddress() {
    Tab page = show(xml("Hello"), sheet("", GREETING));
    assertEquals("Hello", text(page));
    assertEquals(BEST_PLACE, page.evaluate(PLACE));
    assertEquals(
        List.of("text/html", "BackCompat", server.url("/page.xml")),
        page.evaluate("[document.contentType, document.compatMode, location.href]"));
    assertEquals(1, requestsFor("/page.xml"));
    assertEquals(1, requestsFor(POLYFILL));
    assertEquals(List.of(), ownConsole());
  }

  @Test
  void scriptsRunInOrderAndHaveAProcessor() {
    server.serve(
        "/first.js",
        "document.write('first ');" + USES_PROCESSOR + "onload = event => seen = event.isTrusted;");
    Tab page =
        show(
            xml(""),
            sheet(
                "",
                "<xsl:comment>&lt;script></xsl:comment><script src='first.js'/><script>document.write(' last')</script>"));
    assertEquals("first inner last", text(page));
    assertEquals(List.of(true, 2), page.evaluate("[seen, document.scripts.length]"));
  }

  @Test
  void nothingInTheSourceRunsOrLoads() {
    String html =
        "<div xmlns='http://www.w3.org/1999/xhtml'><img src='pixel.png' onerror='localStorage.ran = 1'/><script>localStorage.ran = 1</script></div>";
    Tab page = show(xml(html), sheet("", "<xsl:value-of select='count(//*)'/>"));
    assertEquals("4", text(page));
    assertEquals(0, page.evaluate("localStorage.length"));
    assertEquals(0, requestsFor("/pixel.png"));
  }

  @Test
  void resultThatLoadsThePolyfillAgainDoesNotLoop() {
    String copy =
        "<xsl:template match='/'><xsl:copy-of select='processing-instruction()'/><html xmlns='http://www.w3.org/1999/xhtml'><body>once"
            + script(POLYFILL)
            + "<script>hasRun = true</script></body></html></xsl:template>";
    Tab page = show(xml(""), module(copy));
    page.waitFor("window.hasRun");
    assertEquals("once", text(page));
    assertEquals(1, requestsFor("/style.xsl"));
  }

  @Test
  void fragmentsReloadAndBackWork() {
    server.serve("/other.html", "other");
    server.serve("/page.xml", xml(""));
    server.serve("/style.xsl", sheet(STANDARDS, LONG));
    Tab page = open("/page.xml#end");
    page.waitFor("scrollY > 4000 && document.querySelector(':target').id == 'end'");
    page.navigate(server.url("/other.html"));
    page.navigate(server.url("/page.xml"));
    page.click("#down");
    page.waitFor("scrollY > 4000");
    page.goBack();
    page.waitFor("scrollY == 0");
    page.reload();
    page.click("#away");
    page.waitFor("location.href.endsWith('/other.html')");
    page.goBack();
    page.waitFor("document.title == 'Title'");
  }

  @Test
  void frameLoadsOnceWithTheResultInIt() {
    assumeTrue(
        Project.BROWSER.equals("chromium"), "the others fire load before the result is there");
    server.serve("/page.xml", xml("Hello"));
    server.serve("/style.xsl", sheet("", GREETING));
    server.serve(
        "/host.html",
        "<script>seen = []</script><iframe src='page.xml' onload='seen.push(this.contentDocument.body?.innerText)'></iframe>");
    assertEquals(List.of("Hello"), open("/host.html").evaluate("seen"));
  }

  @Test
  void xhtmlStaysXmlAndRunsItsScriptsInOrder() {
    server.serve(
        "/first.js",
        "seen = ['first']; document.addEventListener('DOMContentLoaded', () => seen.push('ready'))");
    String html =
        "<html xmlns='http://www.w3.org/1999/xhtml'><body onload=\"seen.push('load')\"><script src='first.js'/><script type='text/x-template' src='never.js'/><script>seen.push('second')</script></body></html>";
    Tab page = show(xml(""), module("<xsl:template match='/'>" + html + "</xsl:template>"));
    page.waitFor("window.seen?.includes('load')");
    assertEquals(List.of("first", "second", "ready", "load"), page.evaluate("seen"));
    assertEquals("body", page.evaluate("document.body.tagName"));
  }

  @Test
  void textIsShownAsText() {
    Tab page = show(xml("&lt;b>"), module("<xsl:output method='text'/>"));
    assertEquals("<b>", page.innerText("pre"));
  }

  @Test
  void embeddedStylesheetNeedsOnlyAnIdAttribute() {
    String embedded = sheet("", "embedded").replaceFirst("version", "id='look' version");
    assertEquals("embedded", text(show(xml(embedded).replace("style.xsl", "#look"), "")));
  }

  @Test
  void acceptsTheRegisteredMediaType() {
    assertEquals(
        "Hello",
        text(show(xml("Hello").replace("text/xsl", "application/xslt+xml"), sheet("", GREETING))));
  }

  @Test
  void outputEncodingLosesNoCharacter() {
    assertEquals(
        "é日😀", text(show(xml("é日😀"), sheet("<xsl:output encoding='windows-1252'/>", GREETING))));
  }

  @Test
  void namesOfJavaScriptAreOrdinaryNames() {
    String key = "<xsl:key name='constructor' match='__proto__' use='@toString'/>";
    assertEquals(
        "found",
        text(
            show(
                xml("<__proto__ toString='__proto__'>found</__proto__>"),
                sheet(key, "<xsl:value-of select=\"key('constructor', '__proto__')\"/>"))));
  }

  @Test
  void scriptsThatDoNotUseThePolyfillDoNotLoadIt() {
    Tab page = show(xml(""), sheet("", "<script>document.write(document.scripts.length)</script>"));
    assertEquals("1", text(page));
    assumeTrue(BEST_PLACE.equals("top"), "a frame gets the polyfill ahead");
    assertEquals(1, requestsFor(POLYFILL));
    assertEquals("function", page.evaluate("typeof Understudy.renderXML"));
  }

  @Test
  void modulesOfXhtmlSeeTheWholeResult() {
    server.serve("/slow.js", "");
    String html =
        "<html xmlns='http://www.w3.org/1999/xhtml'><script type='module'>window.seen = [document.querySelectorAll('p').length]</script><script src='slow.js'/><p/></html>";
    Tab page = show(xml(""), module("<xsl:template match='/'>" + html + "</xsl:template>"));
    page.waitFor("window.seen");
    assertEquals(List.of(1), page.evaluate("seen"));
  }
}
