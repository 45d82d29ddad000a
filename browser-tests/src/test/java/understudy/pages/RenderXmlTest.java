package understudy.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Reply;
import understudy.harness.Tab;

class RenderXmlTest extends PageCase {
  private Tab page;

  @BeforeEach
  void openHost() {
    server.serve("/feeds/feed.xml", LINK + "<doc>Hello</doc>");
    server.serve(
        "/feeds/style.xsl",
        sheet(
            "",
            GREETING
                + "<a href='next.xml'/><script>parent.ran = true</script><img src='none' onerror='parent.ran = true'/>"));
    page = openWith(POLYFILL, "<div id='box' style='height:200px'>Loading</div>");
  }

  private Object render(String options, String ofDocument) {
    return page.evaluate(
        "renderXML('feeds/feed.xml', '#box', "
            + options
            + ").then(({contentDocument: doc}) => "
            + ofDocument
            + ")");
  }

  @Test
  void usesTheOwnStylesheetAndTheOwnAddress() {
    assertEquals(
        List.of("Hello", "BackCompat", server.url("/feeds/next.xml")),
        render("{}", "[doc.querySelector('p').textContent, doc.compatMode, doc.links[0].href]"));
    assertEquals("", page.textContent("#box"));
  }

  @Test
  void scriptsRunOnlyIfTheCallerOptsOut() {
    render("undefined", "0");
    page.waitFor("frames[0].document.readyState == 'complete'");
    assertNull(page.evaluate("window.ran"));
    render("{sandbox: false}", "0");
    assertEquals(true, page.evaluate("window.ran"));
  }

  @Test
  void takesAStylesheetAndParameters() {
    server.serve(
        "/mine.xsl",
        sheet("<xsl:param name='who'/>", "<xsl:value-of select='concat(doc, $who)'/>"));
    assertEquals(
        "Hello Ada",
        render("{stylesheet: 'mine.xsl', params: {who: ' Ada'}}", "doc.body.innerText"));
  }

  @Test
  void xhtmlIsSandboxedTooAndHasItsBase() {
    server.serve(
        "/mine.xsl",
        module(
            "<xsl:template match='/'><html xmlns='http://www.w3.org/1999/xhtml'><head/><body><a href='next.xml'/><script>parent.ran = true</script></body></html></xsl:template>"));
    assertEquals(
        server.url("/feeds/next.xml"), render("{stylesheet: 'mine.xsl'}", "doc.links[0].href"));
    assertNull(page.evaluate("window.ran"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void fragmentLinksStayInTheFrame(boolean isSandboxed) {
    server.serve(
        "/mine.xsl",
        sheet("", "<a href='#end'>down</a><div style='height:3000px'/><p id='end'>end</p>"));
    render("{stylesheet: 'mine.xsl', sandbox: " + isSandboxed + "}", "0");
    page.content().click("a");
    page.waitFor("frames[0].scrollY > 2000");
    assertEquals(1, requestsFor("/feeds/feed.xml"));
  }

  @Test
  void failureRejectsAndIsShown() {
    server.serve("/mine.xsl", sheet("", "\n<xsl:if/>"));
    assertEquals(
        List.of("XTSE0010", 2),
        page.evaluate(
            "renderXML('feeds/feed.xml', box, {stylesheet: 'mine.xsl'}).catch(error => [error.code, error.line])"));
    assertTrue(page.content().innerText("body").contains("<doc>Hello</doc>"));
    assertEquals(
        "TypeError",
        page.evaluate("renderXML('feeds/feed.xml', '#nowhere').catch(error => error.name)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html><a href='next.xml'/></html>",
        "<html xmlns='http://www.w3.org/1999/xhtml'><a href='next.xml'/></html>",
        "<svg xmlns='http://www.w3.org/2000/svg'><a href='next.xml'/></svg>"
      })
  void linksStartFromTheFinalAddress(String result) {
    server.serve("/old.xml", Reply.empty(302).withHeader("Location", "/feeds/feed.xml"));
    server.serve(
        "/feeds/style.xsl", module("<xsl:template match='/'>" + result + "</xsl:template>"));
    assertEquals(
        server.url("/feeds/feed.xml"),
        page.evaluate("renderXML('old.xml', box).then(frame => frame.contentDocument.baseURI)"));
  }

  @Test
  void unsandboxedXhtmlLoadsLikeADocumentInItsEncoding() {
    server.serve(
        "/feeds/a.js", Reply.of("text/javascript", "parent.seen = ['é']".getBytes(ISO_8859_1)));
    server.serve(
        "/feeds/pic.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='25' height='9'/>");
    server.serve(
        "/feeds/style.xsl",
        module(
            "<xsl:output encoding='latin1'/><xsl:template match='/'><html xmlns='http://www.w3.org/1999/xhtml'><body onload='parent.seen.push(document.images[0].naturalWidth)'><script src='a.js'/><img src='pic.svg'/></body></html></xsl:template>"));
    render("{sandbox: false}", "0");
    page.waitFor("window.seen?.length == 2");
    assertEquals(List.of("é", 25), page.evaluate("seen"));
  }
}
