package understudy.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches with the engine's own patterns, which mean the same in JavaScript and on the JVM. */
public final class FirstMatch {
  private FirstMatch() {}

  /** The whole match and then its groups; null if there is none. */
  public static @Nullable List<String> of(String text, String pattern, boolean ignoreCase) {
    List<List<String>> matches = ScriptRegexHost.HOST.find(text, pattern, ignoreCase, false);
    return matches == null || matches.isEmpty() ? null : matches.get(0);
  }
}
