package understudy.xslt.v3.context;

import java.util.HashMap;
import java.util.Map;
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

  private static final StateKey<Map<StyleElement, Object>> TABLE = new StateKey<>(HashMap::new);

  private Originals() {}

  private static Map<StyleElement, Object> table(StyleElement element) {
    return element.compiler().state(TABLE);
  }

  public static void record(StyleElement override, Object original) {
    table(override).put(override, original);
  }

  public static <T> @Nullable T find(StyleElement element, Class<T> kind) {
    Object original = table(element).get(element.declaration());
    if (original == ABSTRACT) {
      throw element.error(
          "XTSE3075", "there is no xsl:original, since the overridden component is abstract");
    }
    return kind.isInstance(original) ? kind.cast(original) : null;
  }
}
