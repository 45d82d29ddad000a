package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static understudy.pages.PageCase.GREETING;
import static understudy.pages.PageCase.LINK;
import static understudy.pages.PageCase.USES_PROCESSOR;
import static understudy.pages.PageCase.script;
import static understudy.pages.PageCase.sheet;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.BrowserCase;
import understudy.harness.Chromium;
import understudy.harness.Project;
import understudy.harness.Reply;

class ExtensionTest extends BrowserCase {
  private static final String PAGE = LINK + "<doc>Hello</doc>";
  private static final String LOAD = "--load-extension=" + Project.LIB.resolve("extension");

  private static BrowserContext profile;
  private static Page page;

  @TempDir Path folder;

  @BeforeAll
  static void install() {
    profile = Chromium.WITHOUT_XSLT.launchWithProfile(LOAD);
    page = profile.newPage();
  }

  @AfterAll
  static void close() {
    profile.close();
  }

  private static String textAt(String url) {
    page.navigate(url);
    return (String)
        page.waitForFunction("document.readyState == 'complete' && document.body?.innerText.trim()")
            .jsonValue();
  }

  private String textOf(String xml, String stylesheet) {
    server.serve("/page.xml", xml);
    server.serve("/style.xsl", stylesheet);
    return textAt(server.url("/page.xml"));
  }

  private String local(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toUri().toString();
  }

  @Test
  void showsAnUneditedPageWhoseOwnScriptsDoNotRunAndWhoseResultHasAProcessor() {
    String inSource = "<script xmlns='http://www.w3.org/1999/xhtml'>fetch('/ran')</script>";
    server.serve("/uses.js", USES_PROCESSOR);
    assertEquals(
        "inner",
        textOf(LINK + "<doc>" + inSource + "</doc>", sheet("", "<script src='uses.js'/>")));
    assertEquals(
        List.of("text/html", 1), page.evaluate("[document.contentType, document.scripts.length]"));
    assertEquals(List.of("/page.xml", "/style.xsl", "/uses.js"), server.requests());
  }

  @Test
  void showsWhatIsWrongWithAPageAndLeavesOtherXmlAlone() {
    assertTrue(textOf(LINK + "<doc>\n<a></doc>", sheet("", GREETING)).contains("page.xml:2:"));
    assertTrue(textOf("<doc>Hello</doc>", "").contains("does not appear to have any style"));
  }

  @Test
  void everyFrameHasAProcessorUnderAnyPolicyAndNothingElseIsAdded() {
    server.serve("/uses.js", USES_PROCESSOR);
    String uses = "<body><script src=/uses.js></script>";
    server.serve(
        "/frames.html",
        Reply.of("text/html", uses + "<iframe srcdoc='" + uses + "'></iframe><iframe></iframe>")
            .withHeader("Content-Security-Policy", "script-src 'self'"));
    assertEquals("inner", textAt(server.url("/frames.html")));
    assertEquals(
        List.of("inner", "function", "undefined", "undefined"),
        page.evaluate(
            "[frames[0].document.body.innerText, typeof frames[1].XSLTProcessor, typeof runEngine, typeof Understudy]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {POLYFILL, PageCase.LOADER, UNDERSTUDY})
  void standsBackForTheSitesOwnScriptAndItsSettings(String src) {
    String limited = script(src).replace(" src", " data-max-output-size='1' src");
    assertTrue(
        textOf(LINK + "<doc>" + limited + "</doc>", sheet("", GREETING))
            .contains("maxOutputSize is 1"));
    assertEquals(
        "Hello", textOf(LINK + "<doc>" + script(src) + "Hello</doc>", sheet("", GREETING)));
  }

  @Test
  void stepsInIfThatScriptIsMissing() {
    assertEquals(
        "Hello",
        textOf(
            LINK + "<doc>" + script("xslt-polyfill.min.js") + "Hello</doc>", sheet("", GREETING)));
  }

  @Test
  void standsBackForNativeXslt() {
    server.serve("/page.xml", PAGE);
    server.serve(
        "/style.xsl", sheet("", "<xsl:value-of select=\"system-property('xsl:vendor')\"/>"));
    try (BrowserContext withXslt = Chromium.WITH_XSLT.launchWithProfile(LOAD)) {
      Page tab = withXslt.newPage();
      tab.navigate(server.url("/page.xml"));
      assertEquals("libxslt", tab.innerText("body"));
      assertEquals(true, tab.evaluate("`${XSLTProcessor}`.includes('[native code]')"));
    }
  }

  @Test
  void aLocalPageReadsItsOwnFolderTreeAndNothingElse() throws IOException {
    String outside = local("secret.xml", "<d>secret</d>");
    local("records-2/secret.xml", "<d>secret</d>");
    local("records/sub folder/d.xml", "<d>near</d>");
    local("records/words.dtd", "<!ENTITY word 'café '>");
    server.serve(
        "/d.xml",
        Reply.of("text/xml", "<d>secret</d>").withHeader("Access-Control-Allow-Origin", "*"));
    String wanted =
        String.join(
            "</a><a>",
            "sub folder/d.xml",
            "../secret.xml",
            "%2e%2e/secret.xml",
            "..%2Fsecret.xml",
            "../records-2/secret.xml",
            outside,
            server.url("/d.xml"));
    local(
        "records/style.xsl",
        sheet(
            "",
            "<xsl:value-of select='doc/text()'/><xsl:copy-of select='document(doc/a)/d/text()'/>"));
    String xml = LINK + "<!DOCTYPE doc SYSTEM 'words.dtd'><doc>&word;<a>" + wanted + "</a></doc>";
    assertEquals("café near", textAt(local("records/page.xml", xml)));
    assertEquals(List.of(), server.requests());

    String above =
        textAt(local("records/sub folder/page.xml", PAGE.replace("style.", "../style.")));
    assertTrue(above.contains("may read only its own folder"), above);
  }

  @Test
  void aLocalHtmlPageCanReadNoFile() throws IOException {
    String file = local("d.xml", "<d/>");
    String asks =
        """
        <body><script>
          addEventListener('understudy-read %1$s', () => (document.body.innerText = 'read'));
          dispatchEvent(new CustomEvent('understudy-read', { detail: '%1$s' }));
          setTimeout(() => (document.body.innerText ||= 'no answer'), 500);
        </script></body>"""
            .formatted(file);
    assertEquals("no answer", textAt(local("page.html", asks)));
  }
}
