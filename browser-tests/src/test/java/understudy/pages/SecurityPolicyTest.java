package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Tab;

class SecurityPolicyTest extends PageCase {
  private static final String STRICT = "default-src 'self'";

  private Tab showUnder(String header, String policy, String script, String stylesheet) {
    server.serve(
        "/page.xml",
        Reply.of("text/xml", xml("Hello").replace(POLYFILL + "'", script + "' nonce='abc'"))
            .withHeader(header, policy));
    server.serve("/style.xsl", stylesheet);
    Tab page = open("/page.xml");
    // A refused navigation lets the page finish loading before the result is in it.
    page.waitFor("document.title");
    return page;
  }

  private Tab showUnder(String policy, String stylesheet) {
    return showUnder("Content-Security-Policy", policy, POLYFILL, stylesheet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      script-src 'self' 'unsafe-inline'                                            | top text/html
      require-trusted-types-for 'script'                                           | top text/html
      require-trusted-types-for 'script'; trusted-types xslt-understudy            | frame text/html
      require-trusted-types-for 'script'; trusted-types 'none'                     | frame text/html
      default-src 'none'; script-src 'self'; connect-src 'self'; frame-src 'none'  | frame text/html
      script-src 'nonce-abc' 'strict-dynamic'                                      | frame text/html
      """)
  void eachPolicyGetsTheBestThatItAllows(String policy, String expected) {
    Tab page = showUnder(policy, sheet("", GREETING));
    assertEquals("Hello", page.content().innerText("p"));
    assertEquals(
        expected.replace("top", BEST_PLACE),
        page.content().evaluate("(" + PLACE + ") + ' ' + document.contentType"));
    assertEquals("Title", page.title());
  }

  @Test
  void policyThatOnlyReportsCostsNothing() {
    Tab page =
        showUnder("Content-Security-Policy-Report-Only", STRICT, POLYFILL, sheet("", GREETING));
    assertEquals("Hello", text(page));
    assertEquals(BEST_PLACE, page.content().evaluate(PLACE));
    assertEquals("text/html", page.content().evaluate("document.contentType"));
  }

  @Test
  void plainPageInStandardsModeStaysAtTheTop() {
    Tab page = showUnder(STRICT, sheet(STANDARDS, GREETING));
    assertEquals("Hello", text(page));
    assertEquals(0, page.count("iframe"));
  }

  @Test
  void scriptsGetAnHtmlDocumentAndAProcessor() {
    server.serve("/own.js", USES_PROCESSOR);
    Tab page = showUnder(STRICT, sheet(STANDARDS, "<p><script src='own.js'/></p>"));
    page.content().waitFor("document.body?.innerText == 'inner'");
    assertEquals(
        true,
        page.evaluate(
            "() => [Document.prototype.createElement, document.write].every(f => `${f}`.includes('[native code]'))"));
  }

  @Test
  void linksInTheFrameChangeTheAddress() {
    server.serve("/other.html", "other");
    Tab page =
        showUnder(
            STRICT,
            sheet(
                "",
                "<a id='down' href='#end'>down</a><pre>"
                    + "line\n".repeat(300)
                    + "</pre><a id='end' href='other.html'>away</a>"));
    page.content().click("#down");
    page.waitFor("location.href.endsWith('#end')");
    page.content().waitFor("scrollY > 1000");
    page.content().click("#end");
    page.waitFor("location.href.endsWith('/other.html')");
  }

  @Test
  void loaderWorksUnderANonceAndTrustedTypes() {
    Tab page =
        showUnder(
            "Content-Security-Policy",
            "script-src 'nonce-abc'; require-trusted-types-for 'script'",
            LOADER,
            sheet(STANDARDS, GREETING));
    assertEquals("Hello", text(page));
  }

  @Test
  void policyThatBarsTheStylesheetIsNamed() {
    assertTrue(
        text(showUnder("default-src 'none'; script-src 'self'", sheet("", GREETING)))
            .contains("connect-src"));
  }

  @ParameterizedTest
  @ValueSource(strings = {STANDARDS, ""})
  void aParentSeesEitherFallbackLoaded(String output) {
    assumeTrue(
        Project.BROWSER.equals("chromium"), "the others fire load before the result is there");
    server.serve(
        "/page.xml", Reply.of("text/xml", xml("")).withHeader("Content-Security-Policy", STRICT));
    server.serve("/style.xsl", sheet(output, "<img src='pic.svg'/>"));
    server.serve("/pic.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='25' height='9'/>");
    server.serve(
        "/host.html",
        "<script>seen = []</script><iframe src='page.xml' onload='seen.push((frames[0][0] ?? frames[0]).document.querySelector(`img`)?.naturalWidth)'></iframe>");
    assertEquals(List.of(25), open("/host.html").evaluate("seen"));
  }

  @ParameterizedTest
  @ValueSource(strings = {STANDARDS, ""})
  void formsOfEitherFallbackKeepTheEncoding(String output) {
    server.serve("/found.html", "found");
    String form = "<form action='found.html'><input name='q' value='é'/><button>Go</button></form>";
    Tab page = showUnder(STRICT, sheet(output + "<xsl:output encoding='latin1'/>", form));
    page.content().click("button");
    page.waitFor("location.search == '?q=%E9'");
  }

  @Test
  void aProcessorThatNoScriptNamesIsThereUnderTrustedTypes() {
    String script = "<script>seen = typeof new self['XSLT' + 'Processor']().reset</script>";
    Tab page = showUnder("require-trusted-types-for 'script'", sheet("", script));
    page.content().waitFor("window.seen == 'function'");
  }
}
