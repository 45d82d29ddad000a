package understudy.xslt.v3.instruction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.functions.format.Grouping;
import understudy.functions.format.NumberWords;
import understudy.functions.format.Numbering;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DecimalValue;
import understudy.xdm.types.Coercion;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.number.NodeCounter;
import understudy.xslt.number.NumberPicture;
import understudy.xslt.syntax.NumberSyntax;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.context.EffectiveValues;

/** {@code xsl:number} (XSLT 3.0 §12), as the expression for its text. */
public final class Numbering3 implements Expr {
  private final StyleElement element;
  private final @Nullable Expr value;
  private final @Nullable Expr select;
  private final NodeCounter counter;
  private final Map<String, Expr> options = new HashMap<>();

  public Numbering3(StyleElement element) {
    this.element = element;
    this.value = element.optionalExpression("value");
    this.select = element.optionalExpression("select");
    for (String attribute : Whitespace.tokens("select level count from")) {
      if (value != null && element.attribute(attribute) != null) {
        throw element.error("XTSE0975", "xsl:number cannot have both value and " + attribute);
      }
    }
    boolean isRepeatable = NumberSyntax.isRepeatable(element);
    this.counter =
        new NodeCounter(
            element.attribute("level", "single"),
            element.pattern("count"),
            element.pattern("from"),
            true,
            isRepeatable);
    for (String name :
        Whitespace.tokens(
            "format lang letter-value ordinal start-at grouping-separator grouping-size")) {
      if (element.attribute(name) != null) {
        options.put(name, element.valueTemplate(name));
      }
    }
    offsets(Objects.requireNonNullElse(Literal.textOf(options.get("start-at")), ""), "XTSE0020");
  }

  private String option(String name, String fallback, Context context) {
    Expr template = options.get(name);
    return template == null ? fallback : template.asString(context);
  }

  @Override
  public Sequence evaluate(Context context) {
    String language = Whitespace.trim(option("lang", "", context));
    EffectiveValues.checkLanguage(element, language);
    List<BigInteger> numbers =
        value == null ? counted(context) : given(value.evaluate(context).atomize());
    String format = option("format", "1", context);
    NumberPicture picture = NumberPicture.parse(format);
    if (picture.separators().get(0).equals(format)) {
      // Punctuation alone is both the prefix and the suffix.
      picture = new NumberPicture(picture.tokens(), picture.separators(), format);
    }
    if (numbers == null) {
      return StringValue.of(picture.format(List.of(BigInteger.ZERO), (number, token) -> "NaN"));
    }
    String letterValue = Whitespace.trim(option("letter-value", "traditional", context));
    ElementRules.shared().checkEffectiveValue(element, "letter-value", letterValue);
    rebase(numbers, offsets(option("start-at", "", context), "XTDE0030"));
    String ordinal = Whitespace.trim(option("ordinal", "", context));
    NumberWords words =
        NumberWords.of(
            language, Arrays.asList("", "no", "0", "false").contains(ordinal) ? null : ordinal);
    String separator = option("grouping-separator", "", context);
    int size = groupingSize(option("grouping-size", "0", context));
    return StringValue.of(
        picture.format(
            numbers,
            (number, token) -> {
              Numbering numbering = numbering(token, words, letterValue.equals("alphabetic"));
              return (size > 0 && !separator.isEmpty()
                      ? numbering.groupedBy(Grouping.every(size, separator))
                      : numbering)
                  .format(number);
            }));
  }

  private static int groupingSize(String written) {
    if (!(Casts.parse(written, AtomicType.INTEGER) instanceof Numeric size)) {
      throw new XdmError(
          "XTDE0030", "grouping-size must be an integer, not " + XdmError.quote(written));
    }
    return (int) size.doubleValue();
  }

  /** A token that names no numbering counts as {@code 1}. */
  private static Numbering numbering(String token, NumberWords words, boolean isAlphabetic) {
    try {
      return Numbering.of(token, words, isAlphabetic, "XTDE0030");
    } catch (XdmError unknown) {
      return Numbering.of("1", words, isAlphabetic, "XTDE0030");
    }
  }

  private List<BigInteger> counted(Context context) {
    Sequence selected =
        select == null ? Sequence.ofNullable(context.itemOrNull()) : select.evaluate(context);
    if (selected.size() != 1 || !(selected.get(0) instanceof Node node)) {
      throw new XdmError(
          select == null ? "XTTE0990" : "XTTE1000",
          "xsl:number needs one node, but has " + Coercion.describe(selected));
    }
    List<BigInteger> numbers = new ArrayList<>();
    for (int number : counter.numbers(node, context)) {
      if (number > 0) {
        numbers.add(BigInteger.valueOf(number));
      }
    }
    return numbers;
  }

  /** Null where XSLT 1.0 would write NaN. */
  private @Nullable List<BigInteger> given(Sequence atoms) {
    boolean isLenient = element.isBackwardsCompatible();
    List<BigInteger> numbers = new ArrayList<>();
    for (Item atom : isLenient ? Sequence.ofNullable(atoms.first()) : atoms) {
      Numeric number =
          atom instanceof Numeric exact ? exact : DoubleValue.of(Casts.number((Atomic) atom));
      if (!Double.isFinite(number.doubleValue()) || number.doubleValue() < -0.5) {
        if (isLenient) {
          return null;
        }
        throw new XdmError("XTDE0980", "cannot number by " + atom.describe());
      }
      numbers.add(DecimalValue.exact(number).add(new BigDecimal("0.5")).toBigInteger());
    }
    return isLenient && numbers.isEmpty() ? null : numbers;
  }

  private static List<BigInteger> offsets(String starts, String errorCode) {
    List<BigInteger> offsets = new ArrayList<>();
    for (String start : Whitespace.tokens(starts)) {
      if (!(Casts.parse(start, AtomicType.INTEGER) instanceof Numeric first)) {
        throw new XdmError(errorCode, "start-at must hold integers, not " + XdmError.quote(start));
      }
      offsets.add(DecimalValue.exact(first).toBigInteger().subtract(BigInteger.ONE));
    }
    return offsets;
  }

  private static void rebase(List<BigInteger> numbers, List<BigInteger> offsets) {
    for (int i = 0; i < numbers.size() && !offsets.isEmpty(); i++) {
      numbers.set(i, numbers.get(i).add(offsets.get(Math.min(i, offsets.size() - 1))));
    }
  }
}
