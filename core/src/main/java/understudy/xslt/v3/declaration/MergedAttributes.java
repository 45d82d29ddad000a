package understudy.xslt.v3.declaration;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xslt.compile.StyleElement;

/**
 * The attributes of several declarations of one name, merged. Two of one precedence must agree,
 * unless a third of higher precedence settles the matter.
 */
public final class MergedAttributes {
  private record Given(StyleElement element, String value, boolean conflicts) {}

  private final Map<String, Given> attributes = new LinkedHashMap<>();

  /** Declarations arrive by rising precedence. */
  public void add(StyleElement element, String attribute, String value) {
    Given earlier = attributes.get(attribute);
    boolean isLevel = earlier != null && earlier.element.precedence() == element.precedence();
    attributes.put(
        attribute,
        new Given(
            element,
            value,
            earlier != null && isLevel && (earlier.conflicts || !earlier.value.equals(value))));
  }

  public void refuseConflicts(String errorCode) {
    attributes.forEach(
        (name, given) -> {
          if (given.conflicts) {
            throw given.element.error(
                errorCode,
                "another "
                    + given.element.name().lexical()
                    + " gives "
                    + name
                    + " a different value");
          }
        });
  }

  public boolean isEmpty() {
    return attributes.isEmpty();
  }

  public String get(String attribute, String fallback) {
    Given given = attributes.get(attribute);
    return given == null ? fallback : given.value;
  }

  /** The declaration whose value won. */
  public @Nullable StyleElement source(String attribute) {
    Given given = attributes.get(attribute);
    return given == null ? null : given.element;
  }
}
