package understudy.serialize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;

/**
 * Serialization parameters by their names in {@code xsl:output}, with values as written there. A
 * name in a value is expanded: {@code Q{uri}local}, or just {@code local} in no namespace.
 */
public final class OutputProperties {
  private final Map<String, String> values = new HashMap<>();
  private final Map<Integer, String> characterMap = new HashMap<>();

  public @Nullable String get(String name) {
    return values.get(name);
  }

  public String get(String name, String fallback) {
    String value = values.get(name);
    return value == null ? fallback : value;
  }

  public OutputProperties set(String name, String value) {
    values.put(name, value);
    return this;
  }

  public void remove(String name) {
    values.remove(name);
  }

  /** The names in a list such as {@code cdata-section-elements}. */
  public List<QName> names(String name) {
    List<QName> names = new ArrayList<>();
    for (String token : Whitespace.tokens(get(name, ""))) {
      int brace = token.indexOf('}');
      names.add(
          new QName("", brace < 0 ? "" : token.substring(2, brace), token.substring(brace + 1)));
    }
    return names;
  }

  public void addName(String name, QName element) {
    set(name, get(name, "") + " " + element.withPrefix(""));
  }

  /** Replacement strings by code point, open to additions. */
  public Map<Integer, String> characterMap() {
    return characterMap;
  }

  public boolean isEmpty() {
    return values.isEmpty() && characterMap.isEmpty();
  }

  /** A copy in which the other's parameters win. */
  public OutputProperties overriddenBy(OutputProperties other) {
    OutputProperties merged = new OutputProperties();
    merged.setAll(this);
    merged.setAll(other);
    return merged;
  }

  public void setAll(OutputProperties other) {
    values.putAll(other.values);
    characterMap.putAll(other.characterMap);
  }
}
