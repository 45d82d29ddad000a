package understudy.harness.driver;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What WebDriver and WebDriver BiDi have in common. */
final class Wire {
  static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  /** It reads whole numbers as {@code Integer}, as Playwright does. */
  static final Gson JSON =
      new GsonBuilder().setObjectToNumberStrategy(in -> number(in.nextDouble())).create();

  private Wire() {}

  private static Number number(double value) {
    if (value == (int) value) return (int) value;
    return value;
  }

  /** A script that promises the expression's outcome as JSON, for {@link #valueOf}. */
  static String outcomeOf(String expression) {
    return """
        (async () => (%s))()
          .then((value) => typeof value === 'function' ? value() : value)
          .then((value) => JSON.stringify({ value }))
          .catch((error) => JSON.stringify({ error: `${error}` }))"""
        .formatted(expression);
  }

  static Object valueOf(String json) {
    Map<?, ?> outcome = JSON.fromJson(json, Map.class);
    if (outcome.containsKey("error")) throw new IllegalStateException("" + outcome.get("error"));
    return outcome.get("value");
  }

  static List<Object> click(int x, int y) {
    return source(
        "pointer",
        Stream.of(
            Map.of("type", "pointerMove", "x", x, "y", y),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0)));
  }

  static List<Object> press(List<Key> keys) {
    return source("key", keys.stream().flatMap(Wire::stroke));
  }

  private static Stream<Object> stroke(Key key) {
    return Stream.of("keyDown", "keyUp")
        .map(type -> Map.of("type", type, "value", key.character()));
  }

  private static List<Object> source(String type, Stream<Object> actions) {
    return List.of(Map.of("id", type, "type", type, "actions", actions.toList()));
  }

  static IllegalStateException failure(String command, JsonObject error) {
    return new IllegalStateException(
        command + ": " + error.get("error") + " " + error.get("message"));
  }
}
