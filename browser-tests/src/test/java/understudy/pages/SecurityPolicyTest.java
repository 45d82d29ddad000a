package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.Reply;

class SecurityPolicyTest extends PageCase {
  private static final String STRICT = "default-src 'self'";

  private Page showUnder(String header, String policy, String script, String stylesheet) {
    server.serve(
        "/page.xml",
        Reply.of("text/xml", xml("Hello").replace(POLYFILL + "'", script + "' nonce='abc'"))
            .withHeader(header, policy));
    server.serve("/style.xsl", stylesheet);
    Page page = open("/page.xml");
    // A refused navigation lets the page finish loading before the result is in it.
    page.waitForFunction("() => document.title");
    return page;
  }

  private Page showUnder(String policy, String stylesheet) {
    return showUnder("Content-Security-Policy", policy, POLYFILL, stylesheet);
  }

  private static Frame content(Page page) {
    return page.frames().get(page.frames().size() - 1);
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
    Page page = showUnder(policy, sheet("", GREETING));
    assertEquals("Hello", content(page).innerText("p"));
    assertEquals(
        expected,
        content(page).evaluate("(top == self ? 'top ' : 'frame ') + document.contentType"));
    assertEquals("Title", page.title());
  }

  @Test
  void policyThatOnlyReportsCostsNothing() {
    Page page =
        showUnder("Content-Security-Policy-Report-Only", STRICT, POLYFILL, sheet("", GREETING));
    assertEquals(
        "text/html Hello", page.evaluate("document.contentType + ' ' + document.body.innerText"));
  }

  @Test
  void plainPageInStandardsModeStaysAtTheTop() {
    Page page = showUnder(STRICT, sheet(STANDARDS, GREETING));
    assertEquals("Hello", text(page));
    assertEquals(0, page.locator("iframe").count());
  }

  @Test
  void scriptsGetAnHtmlDocumentAndAProcessor() {
    server.serve("/own.js", USES_PROCESSOR);
    Page page = showUnder(STRICT, sheet(STANDARDS, "<p><script src='own.js'/></p>"));
    content(page).waitForFunction("() => document.body?.innerText == 'inner'");
    assertEquals(
        true,
        page.evaluate(
            "() => [Document.prototype.createElement, document.write].every(f => `${f}`.includes('[native code]'))"));
  }

  @Test
  void linksInTheFrameChangeTheAddress() {
    server.serve("/other.html", "other");
    Page page =
        showUnder(
            STRICT,
            sheet(
                "",
                "<a id='down' href='#end'>down</a><pre>"
                    + "line\n".repeat(300)
                    + "</pre><a id='end' href='other.html'>away</a>"));
    content(page).click("#down");
    page.waitForURL("**#end");
    content(page).waitForFunction("() => scrollY > 1000");
    content(page).click("#end");
    page.waitForURL("**/other.html");
  }

  @Test
  void loaderWorksUnderANonceAndTrustedTypes() {
    Page page =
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
}
