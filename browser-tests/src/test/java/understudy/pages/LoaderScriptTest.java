package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.Chromium;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.harness.driver.Polling;

class LoaderScriptTest extends PageCase {
  @Test
  void isUnderAKilobyteAsItIs() throws IOException {
    assertTrue(Files.size(Project.LIB.resolve("xslt-loader.min.js")) < 1000);
  }

  @Test
  void polyfillIsThereForTheNextScript() {
    assertEquals("inner", text(openWith(LOADER, "<script>" + USES_PROCESSOR + "</script>")));
  }

  @Test
  void browserWithXsltFetchesNothing() {
    server.serve("/index.html", "<script src='" + LOADER + "'></script>");
    newPage(Chromium.WITH_XSLT).navigate(server.url("/index.html"));
    assertEquals(List.of(1L, 0L), List.of(requestsFor(LOADER), requestsFor(POLYFILL)));
  }

  @Test
  void showsAnXmlPageWithoutRunningItsSource() {
    String source =
        xml("<script xmlns='http://www.w3.org/1999/xhtml'>localStorage.ran = 1</script>")
            .replace(POLYFILL, LOADER);
    Tab page =
        show(
            "<!DOCTYPE doc>" + source + "<!--last-->",
            sheet("", "<xsl:value-of select='concat(count(//*), /comment())'/>"));
    assertEquals("2last", page.innerText("body"));
    assertEquals(0, page.evaluate("localStorage.length"));
  }

  @Test
  void xmlComesBackIfThePolyfillIsMissing() {
    server.serve(POLYFILL, Reply.empty(404));
    Tab page = show(xml("Hello").replace(POLYFILL, LOADER), sheet("", GREETING));
    page.waitFor("document.documentElement.textContent == 'Hello'");
    assertEquals("doc", page.evaluate("document.documentElement.localName"));
  }

  @Test
  void asksForTheStylesheetOnceAndBeforeThePolyfillIsThere() throws IOException {
    byte[] polyfill = Files.readAllBytes(Project.LIB.resolve("xslt-polyfill.min.js"));
    server.handle(
        POLYFILL,
        request -> {
          Polling.until("the stylesheet", () -> requestsFor("/style.xsl") > 0 ? true : null);
          return Reply.forPath(POLYFILL, polyfill);
        });
    assertEquals("Hello", text(show(xml("Hello").replace(POLYFILL, LOADER), sheet("", GREETING))));
    assertEquals(1, requestsFor("/style.xsl"));
  }
}
