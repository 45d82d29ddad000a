package understudy.harness.driver;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The one window of WebKitGTK's MiniBrowser, with its XSLT off, on a virtual display. */
public final class WebKitDriver implements Driver {
  /**
   * Classic WebDriver cannot read the console, so this script has to run in a page before the
   * product does. It keeps the lines where they outlast a document.
   */
  public static final String CONSOLE_RECORDER =
      """
      globalThis.recordsConsole ??= (() => {
        const record = (line) => { sessionStorage.console = JSON.stringify([...JSON.parse(sessionStorage.console ?? '[]'), line]); };
        for (const [method, kind] of [['log', 'log'], ['warn', 'warning'], ['error', 'error']]) {
          console[method] = (...values) => record(`${kind}: ${values.join(' ')}`);
        }
        addEventListener('error', (event) => record(`uncaught: ${event.message}`));
        addEventListener('unhandledrejection', (event) => record(`uncaught: ${event.reason}`));
        return true;
      })();
      """;

  private static final String TAKE_CONSOLE =
      """
      () => {
        if (!location.protocol.startsWith('http')) return [];
        const lines = JSON.parse(sessionStorage.console ?? '[]');
        delete sessionStorage.console;
        return lines;
      }""";

  private static final WebDriverSession SESSION = launch();

  private final Consumer<String> console;

  public WebKitDriver(Consumer<String> console) {
    this.console = console;
  }

  private static WebDriverSession launch() {
    int port = Program.freePort();
    Program.start(() -> {}, "xvfb-run", "--auto-servernum", "WebKitWebDriver", "--port=" + port);
    Map<String, ?> options = Map.of("args", List.of("--automation", "--features=-XSLT"));
    return new WebDriverSession(
        "http://127.0.0.1:" + port, Map.of("webkitgtk:browserOptions", options));
  }

  @Override
  public void navigate(String url) {
    SESSION.send("url", Map.of("url", url));
  }

  @Override
  public void reload() {
    SESSION.send("refresh", Map.of());
  }

  @Override
  public void goBack() {
    SESSION.send("back", Map.of());
  }

  @Override
  public Object evaluate(String expression) {
    Object value = execute(expression);
    ((List<?>) execute(TAKE_CONSOLE)).forEach(line -> console.accept((String) line));
    return value;
  }

  private static Object execute(String expression) {
    Map<String, ?> call =
        Map.of("script", "return " + Wire.outcomeOf(expression), "args", List.of());
    return Wire.valueOf(SESSION.send("execute/sync", call).getAsString());
  }

  @Override
  public void click(int x, int y) {
    SESSION.send("actions", Map.of("actions", Wire.click(x, y)));
  }

  @Override
  public void press(List<Key> keys) {
    SESSION.send("actions", Map.of("actions", Wire.press(keys)));
  }

  @Override
  public void close() {
    navigate("about:blank");
  }
}
