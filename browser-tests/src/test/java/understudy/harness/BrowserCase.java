package understudy.harness;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a server of its own, and pages that are closed after it. */
public abstract class BrowserCase {
  protected static final String POLYFILL = "/lib/xslt-polyfill.min.js";
  protected static final String UNDERSTUDY = "/lib/understudy.min.js";
  private static final int TIMEOUT_MILLIS = 15_000;

  protected final TestServer server = new TestServer();

  /** Console messages as {@code "error: text"}, and exceptions as {@code "uncaught: text"}. */
  protected final List<String> console = new ArrayList<>();

  private final List<BrowserContext> contexts = new ArrayList<>();

  /** Opens a path of the server in a Chromium that has no XSLT. */
  protected Page open(String path) {
    Page page = newPage(Chromium.WITHOUT_XSLT);
    page.navigate(server.url(path));
    return page;
  }

  /** Opens an HTML page that has the given body, and loads the script in its head. */
  protected Page openWith(String script, String body) {
    if (Project.ON_WASM) {
      server.serve("/index.html", "<!DOCTYPE html><body>" + body);
      Page page = open("/index.html");
      page.evaluate(
          "import('/lib/esm/wasm/index.js').then((api) => { api.installGlobal(); api.defineFunctionLibraryElement(); Understudy = Frameless = api; XSLT2Processor = api.XSLT2Processor; })");
      return page;
    }
    server.serve(
        "/index.html", "<!DOCTYPE html><script src='" + script + "'></script><body>" + body);
    return open("/index.html");
  }

  protected Page newPage(Chromium chromium) {
    BrowserContext context = chromium.browser().newContext();
    context.setDefaultTimeout(TIMEOUT_MILLIS);
    contexts.add(context);
    Page page = context.newPage();
    page.onConsoleMessage(message -> console.add(message.type() + ": " + message.text()));
    page.onPageError(error -> console.add("uncaught: " + error));
    return page;
  }

  @AfterEach
  void closePagesAndServer() {
    contexts.forEach(BrowserContext::close);
    server.close();
  }
}
