package understudy.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.Chromium;
import understudy.harness.EveryBrowser;
import understudy.harness.Tab;

@EveryBrowser
class ScriptFilesTest extends BrowserCase {
  @Test
  void theTestBrowsersDifferInXslt() {
    assertEquals("undefined", newTab().evaluate("typeof XSLTProcessor"));
    assertEquals("function", newPage(Chromium.WITH_XSLT).evaluate("typeof XSLTProcessor"));
  }

  @Test
  void understudyRegistersWithAnAmdLoader() {
    server.serve(
        "/amd.html",
        """
        <script>define = Object.assign((factory) => { registered = factory(); }, { amd: {} })</script>
        <script src="/lib/understudy.min.js"></script>
        """);
    Tab page = open("/amd.html");
    assertEquals(true, page.evaluate("registered === Understudy"));
    assertEquals(List.of(), console);
  }
}
