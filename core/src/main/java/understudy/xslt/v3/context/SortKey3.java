package understudy.xslt.v3.context;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.host.CollationHost;
import understudy.xdm.Atomic;
import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.LetterByLetter;
import understudy.xdm.types.Coercion;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.instruction.Sorted;

/** {@code xsl:sort} and {@code xsl:merge-key} (XSLT 3.0 §13.1). */
public final class SortKey3 implements Sorted.SortKey {
  private static final List<String> OPTIONS =
      Whitespace.tokens("order data-type case-order lang collation stable");

  private final StyleElement element;
  private final Expr select;
  private final Map<String, Expr> options = new HashMap<>();

  public SortKey3(StyleElement element) {
    this.element = element;
    boolean isItem = element.attribute("select") == null && element.content().isEmpty();
    Expr written = isItem ? new ContextItem(Shape.ANY) : Values.standalone(element, "select");
    Expr key =
        element.content().isEmpty()
            ? written
            : focus -> written.evaluate(ForEach.withoutRule(focus));
    this.select = element.isBackwardsCompatible() ? Values.firstAtom(key) : key;
    for (String name : OPTIONS) {
      if (element.attribute(name) != null) {
        options.put(name, element.valueTemplate(name));
      }
    }
  }

  /** The effective values of the attributes that are there. */
  public Map<String, String> options(Context outer) {
    Map<String, String> values = new HashMap<>();
    options.forEach(
        (name, value) -> values.put(name, EffectiveValues.checked(element, name, value, outer)));
    String type = values.getOrDefault("data-type", "text");
    String language = values.getOrDefault("lang", "");
    if (!(type.equals("text") || type.equals("number") || type.contains(":"))) {
      throw element.error(
          "XTDE0030", "data-type must be text or number, not " + XdmError.quote(type));
    }
    EffectiveValues.checkLanguage(element, language);
    return values;
  }

  /** The key of the item in focus; null for the empty sequence. */
  public @Nullable Atomic key(Context focus, Map<String, String> effective) {
    Sequence atoms = select.evaluate(focus).atomize();
    if (atoms.size() > 1) {
      throw element.error(
          "XTTE1020", "a sort key must be one value, but is " + Coercion.describe(atoms));
    }
    Atomic key = (Atomic) atoms.first();
    String type = effective.getOrDefault("data-type", "");
    if (type.equals("number")) {
      return DoubleValue.of(Casts.number(key));
    }
    return type.equals("text") ? StringValue.of(key == null ? "" : key.stringValue()) : key;
  }

  /** {@code errorCode} is for keys that cannot be compared. */
  public Comparator<@Nullable Atomic> comparator(
      Map<String, String> effective, Context outer, String errorCode) {
    Comparer comparer = new Comparer(collation(effective), outer.environment().timezone());
    int direction = "descending".equals(effective.get("order")) ? -1 : 1;
    return (a, b) -> {
      try {
        return direction
            * (a == null || b == null
                ? (a == null ? 0 : 1) - (b == null ? 0 : 1)
                : comparer.order(a, b));
      } catch (XdmError error) {
        throw element.error(errorCode, error.description());
      }
    };
  }

  private Collation collation(Map<String, String> effective) {
    String uri = effective.get("collation");
    String language = effective.getOrDefault("lang", "");
    String caseOrder = effective.get("case-order");
    if (uri != null || (language.isEmpty() && caseOrder == null)) {
      return EffectiveValues.collation(element, uri, "XTDE1035");
    }
    return new LetterByLetter(
        new CollationHost.Options(
            language.isEmpty() ? "en" : language,
            "upper-first".equals(caseOrder),
            "variant",
            false,
            false));
  }

  @Override
  public Comparator<Integer> order(int size, Context outer, IntFunction<Context> focusAt) {
    Map<String, String> effective = options(outer);
    Comparator<@Nullable Atomic> order = comparator(effective, outer, "XTDE1030");
    @Nullable Atomic[] keys = new Atomic[size];
    for (int i = 0; i < size; i++) {
      keys[i] = key(focusAt.apply(i), effective);
    }
    return (a, b) -> order.compare(keys[a], keys[b]);
  }
}
