package understudy.harness.driver;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import understudy.harness.Command;

/**
 * A tab of a Firefox whose XSLT is off. Firefox speaks WebDriver BiDi itself, without geckodriver.
 */
public final class FirefoxDriver implements Driver {
  private static final String PREFERENCES =
      """
      user_pref("dom.xslt.enabled", false);
      // Automation would otherwise let a file: page read other files.
      user_pref("security.fileuri.strict_origin_policy", true);
      // The tests name no host, so this only keeps Firefox from calling home.
      user_pref("network.dns.disabled", true);
      """;
  private static final BidiSession SESSION = launch();

  private final String context =
      SESSION.send("browsingContext.create", Map.of("type", "tab")).get("context").getAsString();

  public FirefoxDriver(Consumer<String> console) {
    SESSION.onLogEntry(
        entry -> console.accept(kindOf(entry) + ": " + entry.get("text").getAsString()));
  }

  private static BidiSession launch() {
    Path profile = newProfile();
    int port = Program.freePort();
    String firefox = Command.find("firefox-esr").map(Path::toString).orElse("firefox");
    Program.start(
        () -> Command.run(profile.getParent(), "rm", "-rf", profile.toString()),
        firefox,
        "--headless",
        "--no-remote",
        "--profile",
        profile.toString(),
        "--remote-debugging-port=" + port);
    URI address = URI.create("ws://127.0.0.1:" + port + "/session");
    return Polling.until("Firefox to start", () -> new BidiSession(address));
  }

  private static Path newProfile() {
    try {
      Path profile = Files.createTempDirectory("understudy-firefox");
      Files.writeString(profile.resolve("user.js"), PREFERENCES);
      return profile;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String kindOf(JsonObject entry) {
    if (!entry.has("method")) return "uncaught";
    String method = entry.get("method").getAsString();
    return method.equals("warn") ? "warning" : method;
  }

  private JsonObject send(String method, Map<String, ?> params) {
    Map<String, Object> inThisTab = new HashMap<>(params);
    inThisTab.put("context", context);
    return SESSION.send(method, inThisTab);
  }

  @Override
  public void navigate(String url) {
    send("browsingContext.navigate", Map.of("url", url, "wait", "complete"));
    awaitLoad();
  }

  @Override
  public void reload() {
    send("browsingContext.reload", Map.of("wait", "complete"));
    awaitLoad();
  }

  @Override
  public void goBack() {
    send("browsingContext.traverseHistory", Map.of("delta", -1));
    awaitLoad();
  }

  /** Firefox answers before that if a script opens a frame's document, as the polyfill does. */
  private void awaitLoad() {
    Polling.until("the page to load", () -> evaluate("document.readyState == 'complete' || null"));
  }

  @Override
  public Object evaluate(String expression) {
    JsonObject reply =
        SESSION.send(
            "script.evaluate",
            Map.of(
                "expression",
                Wire.outcomeOf(expression),
                "target",
                Map.of("context", context),
                "awaitPromise",
                true));
    if (!reply.has("result")) throw new IllegalStateException(reply.toString());
    return Wire.valueOf(reply.getAsJsonObject("result").get("value").getAsString());
  }

  @Override
  public void click(int x, int y) {
    send("input.performActions", Map.of("actions", Wire.click(x, y)));
  }

  @Override
  public void press(List<Key> keys) {
    send("input.performActions", Map.of("actions", Wire.press(keys)));
  }

  @Override
  public void close() {
    send("browsingContext.close", Map.of());
  }
}
