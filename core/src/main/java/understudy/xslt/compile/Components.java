package understudy.xslt.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.serialize.OutputProperties;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xslt.run.Global;
import understudy.xslt.run.Key;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.run.SpaceRules;

/** What the declarations of a stylesheet or package define, by name. */
public final class Components {
  /** The declaration that won a name, and what it defines. */
  public record Declared<T>(StyleElement element, T value) {}

  public final Map<QName, Declared<Routine>> templates = new HashMap<>();
  public final Map<QName, Declared<Global>> globals = new HashMap<>();
  public final Map<QName, AttributeSet> attributeSets = new HashMap<>();
  public final Map<QName, Key> keys = new HashMap<>();
  public final Map<QName, Mode> modes = new HashMap<>();

  /** Functions that the stylesheet declares, one of each arity. */
  public final Map<QName, List<Definition>> functions = new HashMap<>();

  /** The default format is under null. */
  public final Map<@Nullable QName, DecimalSymbols> decimalFormats = new HashMap<>();

  /** By the stylesheet's URI, the prefix and URI that stand for it in the result. */
  public final Map<String, Namespaces> aliases = new HashMap<>();

  public final SpaceRules spaceRules = new SpaceRules();
  public final OutputProperties output = new OutputProperties();

  /** The {@code xsl:output} that set the method. */
  public @Nullable StyleElement outputMethodSource;

  /** The one that declared it before that, at a lower import precedence. */
  public @Nullable StyleElement importedMethodSource;

  public Mode mode(QName name) {
    return modes.computeIfAbsent(name, unused -> new Mode());
  }

  /** A negative arity finds a function of any. */
  public @Nullable Definition function(QName name, int arity) {
    List<Definition> declared = functions.get(name);
    for (int i = 0; declared != null && i < declared.size(); i++) {
      Definition function = declared.get(i);
      if (arity < 0 || function.signature().accepts(arity)) {
        return function;
      }
    }
    return null;
  }

  /** Declarations arrive by rising precedence, so a later one wins unless the two are level. */
  public static <K, T> void declare(
      Map<K, Declared<T>> table, K name, StyleElement element, T value, String duplicateCode) {
    Declared<T> earlier = table.put(name, new Declared<>(element, value));
    if (earlier != null && earlier.element.precedence() == element.precedence()) {
      element
          .compiler()
          .afterDefinitions(
              () -> {
                if (Objects.requireNonNull(table.get(name)).element.precedence()
                    == element.precedence()) {
                  String place = earlier.element.location().position();
                  throw element.error(
                      duplicateCode, name + " is declared twice; see also " + place);
                }
              });
    }
  }
}
