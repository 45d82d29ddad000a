package understudy.host;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Regular expressions in JavaScript's own syntax, as EXSLT takes them. */
public interface ScriptRegexHost {
  ScriptRegexHost HOST = ServiceLoader.load(ScriptRegexHost.class).iterator().next();

  /**
   * The first match or, with {@code all}, every one: its text, then that of each group. Null if the
   * pattern is malformed.
   */
  @Nullable List<List<String>> find(String text, String pattern, boolean ignoreCase, boolean all);

  /** The replacement may use {@code $1}. The pattern has been checked. */
  String replace(String text, String pattern, boolean ignoreCase, boolean all, String replacement);
}
