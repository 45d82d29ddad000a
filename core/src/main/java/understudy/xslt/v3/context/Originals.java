package understudy.xslt.v3.context;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.QName;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;

/** What {@code xsl:original} stands for in each declaration that overrides another package's. */
public final class Originals {
  public static final QName NAME = Vocabulary.xsl("original");

  /** Recorded for an override of an abstract component. */
  public static final Object ABSTRACT = new Object();

  private static final StateKey<Map<StyleElement, Original>> TABLE = new StateKey<>(HashMap::new);

  private record Original(StyleElement declaration, Object value) {}

  private Originals() {}

  private static Map<StyleElement, Original> table(StyleElement element) {
    return element.compiler().state(TABLE);
  }

  public static void record(StyleElement override, StyleElement declaration, Object value) {
    table(override).put(override, new Original(declaration, value));
  }

  /** The declaration that is overridden where an element stands, which must have an original. */
  public static StyleElement declaration(StyleElement element) {
    return Objects.requireNonNull(table(element).get(element.declaration())).declaration;
  }

  public static <T> @Nullable T find(StyleElement element, Class<T> kind) {
    Original recorded = table(element).get(element.declaration());
    Object original = recorded == null ? null : recorded.value;
    if (original == ABSTRACT) {
      throw element.error(
          "XTSE3075", "there is no xsl:original, since the overridden component is abstract");
    }
    return kind.isInstance(original) ? kind.cast(original) : null;
  }
}
