package understudy.collection;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.regex.Regex;
import understudy.xdm.PercentEncoding;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** The parameters that Saxon takes after the {@code ?} of a collection's URI. */
final class CollectionQuery {
  private final Map<String, String> parameters = new HashMap<>();

  /** {@code query} is what follows the question mark. */
  CollectionQuery(String query) {
    String rest = query.replace('&', ';') + ";";
    for (int start = 0, end; start < rest.length(); start = end + 1) {
      end = rest.indexOf(';', start);
      int equals = rest.indexOf('=', start);
      if (equals > start && equals < end) {
        parameters.put(
            Whitespace.trim(rest.substring(start, equals)),
            PercentEncoding.decode(Whitespace.trim(rest.substring(equals + 1, end))));
      }
    }
  }

  String get(String name) {
    return parameters.getOrDefault(name, "");
  }

  boolean isSet(String name) {
    return get(name).equals("yes") || get(name).equals("true");
  }

  boolean isForFolder() {
    return parameters.containsKey("select") || parameters.containsKey("match") || isSet("recurse");
  }

  /** A parameter that would change Saxon's result, and that is not followed here; or null. */
  @Nullable String unsupported() {
    if (isSet("xinclude")) {
      return "xinclude";
    }
    if (get("validation").equals("strict") || get("validation").equals("lax")) {
      return "validation";
    }
    return parameters.containsKey("parser") ? "parser" : null;
  }

  /** {@code match} is a regular expression. So is {@code select}, but for its . * and ?. */
  Predicate<String> nameTest() {
    boolean isGlob = !parameters.containsKey("match");
    String written = isGlob ? parameters.getOrDefault("select", "*") : get("match");
    String pattern =
        isGlob ? written.replace(".", "\\.").replace("*", ".*").replace("?", ".?") : written;
    try {
      return Regex.of("^(" + pattern + ")$", "s")::isFoundIn;
    } catch (XdmError error) {
      throw new XdmError(
          "FODC0004",
          XdmError.quote(written) + " is no pattern for file names: " + error.description());
    }
  }
}
