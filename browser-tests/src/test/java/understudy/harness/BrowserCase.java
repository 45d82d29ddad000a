package understudy.harness;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import understudy.harness.driver.Driver;
import understudy.harness.driver.FirefoxDriver;
import understudy.harness.driver.PlaywrightDriver;
import understudy.harness.driver.WebKitDriver;

/** Gives each test a server of its own, and pages that are closed after it. */
public abstract class BrowserCase {
  protected static final String POLYFILL = "/lib/xslt-polyfill.min.js";
  protected static final String UNDERSTUDY = "/lib/understudy.min.js";
  private static final int TIMEOUT_MILLIS = 15_000;

  protected final TestServer server = new TestServer();

  /** Console messages as {@code "error: text"}, and exceptions as {@code "uncaught: text"}. */
  protected final List<String> console = new CopyOnWriteArrayList<>();

  private final List<Driver> drivers = new ArrayList<>();

  @BeforeEach
  void recordWebKitsConsole() throws IOException {
    if (!Project.BROWSER.equals("webkit")) return;
    for (String script : List.of(POLYFILL, UNDERSTUDY)) {
      String text = Files.readString(Project.LIB.resolveSibling(script.substring(1)));
      server.serve(script, "\uFEFF" + WebKitDriver.CONSOLE_RECORDER + text);
    }
  }

  /** Opens a path of the server in the browser under test. */
  protected Tab open(String path) {
    Tab tab = newTab();
    tab.navigate(server.url(path));
    return tab;
  }

  /** Opens an HTML page that has the given body, and loads the script in its head. */
  protected Tab openWith(String script, String body) {
    if (Project.ON_WASM) {
      server.serve("/index.html", "<!DOCTYPE html><body>" + body);
      Tab page = open("/index.html");
      page.evaluate(
          "import('/lib/esm/wasm/index.js').then((api) => { api.installGlobal(); api.defineFunctionLibraryElement(); Understudy = Frameless = api; XSLT2Processor = api.XSLT2Processor; })");
      return page;
    }
    server.serve(
        "/index.html", "<!DOCTYPE html><script src='" + script + "'></script><body>" + body);
    return open("/index.html");
  }

  /** A tab without XSLT, in the browser that {@code -Dbrowser} names. */
  protected Tab newTab() {
    return new Tab(
        switch (Project.BROWSER) {
          case "chromium" -> new PlaywrightDriver(newPage(Chromium.WITHOUT_XSLT));
          case "firefox" -> closeLater(new FirefoxDriver(console::add));
          case "webkit" -> closeLater(new WebKitDriver(console::add));
          default ->
              throw new IllegalArgumentException("-Dbrowser must be chromium, firefox or webkit");
        });
  }

  /** A tab of Chromium with its native XSLT. */
  protected Tab newNativeTab() {
    return new Tab(new PlaywrightDriver(newPage(Chromium.WITH_XSLT)));
  }

  /** A page with the whole of Playwright's API, and so always in Chromium. */
  protected Page newPage(Chromium chromium) {
    BrowserContext context = chromium.browser().newContext();
    context.setDefaultTimeout(TIMEOUT_MILLIS);
    Page page = context.newPage();
    closeLater(new PlaywrightDriver(page));
    page.onConsoleMessage(message -> console.add(message.type() + ": " + message.text()));
    page.onPageError(error -> console.add("uncaught: " + error));
    return page;
  }

  private Driver closeLater(Driver driver) {
    drivers.add(driver);
    return driver;
  }

  @AfterEach
  void closePagesAndServer() {
    drivers.forEach(Driver::close);
    server.close();
  }
}
