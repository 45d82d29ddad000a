package understudy.xslt2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.Project;
import understudy.harness.Tab;

/** What understudy.min.js does for XSLT 3.0 without being called. */
class ScriptTagTest extends Xslt2Case {
  private static final String LIBRARY = "<script src='" + UNDERSTUDY + "'></script>";

  private Tab openHtml(String html) {
    server.serve("/index.html", "<!DOCTYPE html>" + html);
    return open("/index.html");
  }

  @BeforeEach
  void serveEntryPoints() {
    serveStylesheet(
        "/s.xsl",
        """
        <xsl:param name='p' select="'rule'"/>
        <xsl:template match='/'><b>{$p}{count(//i)}</b></xsl:template>
        <xsl:template match='/' mode='m'><b>mode{count(//i)}</b></xsl:template>
        <xsl:template name='t'><b>named</b></xsl:template>""");
  }

  @ParameterizedTest
  @CsvSource({
    "type=text/xsl data-input=data.xml, rule3",
    "type=application/xslt+xml data-source=data.xml data-mode=m, mode3",
    "type=text/xsl data-input=#xml data-initial-mode=m, mode1",
    "type=text/xsl data-template=t, named",
    "type=text/xsl data-initial-template=t, named",
    "type=text/xsl, rule2"
  })
  void theResultFollowsItsScript(String attributes, String expected) {
    Tab page =
        openHtml(
            LIBRARY
                + "<i></i><div><script src=s.xsl "
                + attributes
                + "></script></div><i></i>"
                + "<script id=xml type=application/xml> <r><i/></r></script>");
    assertEquals(expected, page.textContent("div > script + b"));
  }

  @Test
  void scriptsInTheHeadAppendToTheBodyInOrderAndOnce() {
    Tab page =
        openHtml(
            "<script type=text/xsl src=s.xsl data-input=data.xml></script><script type=text/xsl>"
                + stylesheet(
                    "<xsl:template name='xsl:initial-template'><b id='last'>inline</b></xsl:template>")
                + "</script>"
                + LIBRARY
                + LIBRARY
                + "<body>");
    page.waitFor("document.querySelector('#last')");
    assertEquals(
        List.of("rule3", "inline"),
        page.evaluate("[...document.querySelectorAll('body > b')].map((b) => b.textContent)"));
  }

  @Test
  void aScriptThatFailsGetsAnEventAndTheNextOneRuns() {
    Tab page =
        openHtml(
            LIBRARY
                + "<body><script type=text/xsl src=s.xsl data-template=tt onerror='document.title = event.error.code'></script>"
                + "<script type=text/xsl src=s.xsl data-template=t></script>");
    assertEquals("named", page.textContent("b"));
    assertEquals("XTDE0040", page.title());
    assertEquals(
        List.of("error: XTDE0040 there is no public template named tt; did you mean t?"), console);
  }

  @Test
  void jQueryGetsThePlugin() throws IOException {
    server.serve(
        "/jquery.js",
        Files.readString(Project.ROOT.resolve("node_modules/jquery/dist/jquery.min.js")));
    Tab page = openHtml("<script src=jquery.js></script>" + LIBRARY + "<body>");
    page.evaluate("void $.doc('data.xml').xslt('s.xsl', { p: 'plugin' }).appendTo('body')");
    assertEquals("<b>plugin3</b>", page.evaluate("document.body.innerHTML"));
  }

  @Test
  void registersWithAmd() {
    Tab page =
        openHtml(
            "<script>define = (factory) => { loaded = factory(); }; define.amd = {};</script>"
                + LIBRARY);
    assertEquals(true, page.evaluate("loaded.XSLT2Processor === XSLT2Processor"));
  }

  @ParameterizedTest
  @CsvSource({"'', b", "data-xslt-version='3.0', b a b"})
  void xsltProcessorAndPagesUseXslt3OnlyIfAsked(String attribute, String expected) {
    String tag =
        "<script xmlns='http://www.w3.org/1999/xhtml' src='"
            + UNDERSTUDY
            + "' "
            + attribute
            + "></script>";
    serveRule("/all.xsl", "<html><body><p><xsl:value-of select='//i'/></p></body></html>");
    server.serve(
        "/page.xml",
        "<?xml-stylesheet type='text/xsl' href='all.xsl'?><list>"
            + tag
            + "<i>b</i><i>a</i><i>b</i></list>");
    assertEquals(expected, open("/page.xml").content().textContent("p"));
    assertEquals(
        expected,
        openHtml(tag)
            .evaluate(
                """
        async () => {
          const load = async (uri) => new DOMParser().parseFromString(await (await fetch(uri)).text(), 'text/xml');
          const processor = new XSLTProcessor();
          processor.importStylesheet(await load('all.xsl'));
          return processor.transformToFragment(await load('data.xml'), document).querySelector('p').textContent;
        }"""));
  }
}
