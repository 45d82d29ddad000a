package understudy.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A decimal format: the properties that differ from the defaults, by their attribute names. */
public record DecimalSymbols(Map<String, String> declared) {
  public static final DecimalSymbols DEFAULT = new DecimalSymbols(new HashMap<>());

  /** Each property's name, followed by its default. */
  private static final String[] DEFAULTS = {
    "decimal-separator", ".",
    "grouping-separator", ",",
    "exponent-separator", "e",
    "infinity", "Infinity",
    "minus-sign", "-",
    "NaN", "NaN",
    "percent", "%",
    "per-mille", "\u2030",
    "zero-digit", "0",
    "digit", "#",
    "pattern-separator", ";"
  };

  public static List<String> properties() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < DEFAULTS.length; i += 2) {
      names.add(DEFAULTS[i]);
    }
    return names;
  }

  /** Null if there is no such property. */
  public static @Nullable String defaultOf(String property) {
    for (int i = 0; i < DEFAULTS.length; i += 2) {
      if (DEFAULTS[i].equals(property)) {
        return DEFAULTS[i + 1];
      }
    }
    return null;
  }

  public String get(String property) {
    String value = declared.get(property);
    return value != null ? value : Objects.requireNonNull(defaultOf(property));
  }

  /** The code point of a property that is one character. */
  public int character(String property) {
    String value = get(property);
    return value.isEmpty() ? -1 : value.codePointAt(0);
  }
}
