package understudy.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.harness.TestServer;

class PageLoadingTest extends PageCase {
  @Test
  void filesThatAreKnownAheadLoadSideBySideAndOnce() {
    Map<String, String> files =
        Map.of(
            "/sub/a.xsl", module("<xsl:import href='deep/c.xsl'/>"),
            "/b.xsl", module("<xsl:import href='sub/deep/c.xsl'/>"),
            "/data.xml", "<next>more.xml</next>");
    CountDownLatch together = new CountDownLatch(files.size());
    files.forEach(
        (path, body) ->
            server.handle(
                path, request -> meet(together) ? Reply.of("text/xml", body) : Reply.empty(504)));
    server.serve("/sub/deep/c.xsl", module("<xsl:variable name='c'>C</xsl:variable>"));
    server.serve("/more.xml", xml("more"));
    String body =
        "<xsl:message>said</xsl:message><xsl:variable name='more' select=\"document(concat('', document('data.xml')))\"/><xsl:value-of select='concat($c, $more, count($more//*))'/>";
    assertEquals(
        "Cmore1",
        text(
            show(
                xml(""), sheet("<xsl:import href='sub/a.xsl'/><xsl:import href='b.xsl'/>", body))));
    assertEquals(server.requests().stream().distinct().toList(), server.requests());
    assertEquals(List.of("log: said"), ownConsole());
  }

  private static boolean meet(CountDownLatch others) {
    others.countDown();
    try {
      return others.await(5, TimeUnit.SECONDS);
    } catch (InterruptedException stopped) {
      return false;
    }
  }

  @Test
  void readsTheDtdAndItsEntities() {
    server.serve(
        "/doc.dtd",
        "<!ENTITY firm 'Acorn'><!ENTITY part SYSTEM 'part.xml'><!ATTLIST b key ID #IMPLIED tone CDATA 'plain'>");
    server.serve("/part.xml", "<b key='k'>&firm;</b>");
    assertEquals(
        "Acorn plain",
        text(
            show(
                "<!DOCTYPE doc SYSTEM 'doc.dtd'>" + xml("&part;"),
                sheet("", "<xsl:value-of select=\"concat(id('k'), ' ', //@tone)\"/>"))));
  }

  @Test
  void entitiesThatAreMissingCostOnlyAWarning() {
    server.serve("/doc.dtd", "<!ENTITY part SYSTEM 'part.xml'>");
    assertEquals(
        "[]",
        text(
            show(
                "<!DOCTYPE doc SYSTEM 'doc.dtd'>" + xml("[&part;&undeclared;]"),
                sheet("", GREETING))));
    assertEquals(2, ownConsole().stream().filter(line -> line.startsWith("warning: ")).count());
  }

  @Test
  void doesNotAskAnotherOriginForADtd() {
    try (TestServer other = new TestServer()) {
      Tab page =
          show(
              "<!DOCTYPE doc SYSTEM '" + other.url("/doc.dtd") + "'>" + xml("caf&eacute;"),
              sheet("", GREETING));
      assertEquals("café", text(page));
      assertEquals(List.of(), other.requests());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"another document", "a form", "nothing"})
  void answerToAPostUsesTheDocumentAtHand(String byGet) {
    String doctype = "<!DOCTYPE doc [<!ENTITY who 'Ada'>]>";
    Reply got =
        switch (byGet) {
          case "another document" ->
              Reply.of("text/xml", doctype + xml("Dear &who;, please fill in the form"));
          case "a form" -> Reply.of("text/html", "<form><input></form>");
          default -> Reply.empty(405);
        };
    server.handle(
        "/page.xml",
        request ->
            request.getRequestMethod().equals("POST")
                ? Reply.of("text/xml", doctype + xml("Dear &who;"))
                : got);
    server.serve("/style.xsl", sheet("", GREETING));
    server.serve(
        "/form.html", "<form method='post' action='page.xml'><button>Send</button></form>");
    Tab page = open("/form.html");
    page.click("button");
    assertEquals("Dear Ada", page.content().innerText("p"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, mark, é日😀",
    "UTF-16LE, mark, é日😀",
    "UTF-16BE, mark, é日😀",
    "windows-1252, declaration, é€“",
    "Shift_JIS, declaration, 日本語",
    "KOI8-R, header, Привет",
    "GB18030, header, 中文😀"
  })
  void readsEveryFileAsItWasSaved(String encoding, String namedBy, String word) {
    String start =
        switch (namedBy) {
          case "mark" -> "\uFEFF";
          case "declaration" -> "<?xml version='1.0'\r\nencoding='" + encoding + "'?>\r\n";
          default -> "";
        };
    Map.of(
            "/page.xml",
            "<!DOCTYPE doc>" + xml(word + "\r\n"),
            "/style.xsl",
            sheet(
                "",
                "<pre><xsl:value-of select='doc'/>"
                    + word
                    + "\r\n<xsl:value-of select=\"document('data.xml')\"/></pre>"),
            "/data.xml",
            "<data>" + word + "</data>")
        .forEach(
            (path, text) ->
                server.serve(
                    path,
                    Reply.of(
                        namedBy.equals("header") ? "text/xml; charset=" + encoding : "text/xml",
                        (start + text).getBytes(Charset.forName(encoding)))));
    assertEquals(word + "\n" + word + "\n" + word, open("/page.xml").content().textContent("pre"));
  }

  @Test
  void dtdAndStylesheetLoadSideBySideAndThePageOnce() {
    CountDownLatch together = new CountDownLatch(2);
    Map.of("/doc.dtd", "<!ENTITY firm 'Acorn'>", "/style.xsl", sheet("", GREETING))
        .forEach(
            (path, body) ->
                server.handle(
                    path,
                    request -> meet(together) ? Reply.of("text/xml", body) : Reply.empty(504)));
    server.serve("/page.xml", "<!DOCTYPE doc SYSTEM 'doc.dtd'>" + xml("&firm;"));
    assertEquals("Acorn", text(open("/page.xml")));
    assumeTrue(Project.BROWSER.equals("chromium"), "the others are driven without a cache");
    assertEquals(server.requests().stream().distinct().toList(), server.requests());
  }

  @ParameterizedTest
  @CsvSource({
    "200, <d>café</d>, data.xml:1:7, not UTF-8",
    "200, <?xml version='1.0' encoding='ANSI'?><d/>, data.xml:1, ANSI",
    "200, '', data.xml:1, root element",
    "404, <p>not<br>found, data.xml, 404"
  })
  void aFileThatCannotBeReadIsNamedWithTheCause(
      int status, String body, String place, String cause) {
    server.serve(
        "/data.xml",
        new Reply(status, Map.of("Content-Type", "text/xml"), body.getBytes(ISO_8859_1)));
    String value = "[<xsl:value-of select=\"document('data.xml')\"/>]";
    assertEquals("[]", text(show(xml(""), sheet("", value))));
    assertTrue(
        ownConsole().stream().anyMatch(line -> line.contains(place) && line.contains(cause)),
        console::toString);
  }
}
