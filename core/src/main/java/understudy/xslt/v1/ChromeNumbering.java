package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Expr;
import understudy.functions.core.Codepoints;
import understudy.host.TextHost;
import understudy.xdm.DoubleValue;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.ValueTemplates;
import understudy.xslt.number.NodeCounter;
import understudy.xslt.number.NumberPicture;
import understudy.xslt.syntax.NumberSyntax;

/** {@code xsl:number} in XSLT 1.0, as the expression for its text. */
record ChromeNumbering(
    @Nullable Expr value, NodeCounter counter, Expr format, Expr groupSeparator, Expr groupSize)
    implements Expr {

  static Expr of(StyleElement element, @Nullable Expr value) {
    String level = Objects.requireNonNullElse(element.attribute("level"), "single");
    boolean isRepeatable = NumberSyntax.isRepeatable(element);
    return new ChromeNumbering(
        value,
        new NodeCounter(
            level, element.pattern("count"), element.pattern("from"), false, isRepeatable),
        option(element, "format"),
        option(element, "grouping-separator"),
        option(element, "grouping-size"));
  }

  private static Expr option(StyleElement element, String name) {
    return ValueTemplates.parse(Objects.requireNonNullElse(element.attribute(name), ""), element);
  }

  @Override
  public Sequence evaluate(Context context) {
    List<Numeric> numbers = new ArrayList<>();
    if (value != null) {
      try {
        numbers.add(DoubleValue.of(Math.floor(value.asNumber(context) + 0.5)));
      } catch (XdmError error) {
        // Chrome carries on past a value that fails, unless a variable is missing.
        if (error.hasCode("XPST0008") || error.hasCode(XdmError.LIMIT_EXCEEDED)) {
          throw error;
        }
        context.environment().log(String.valueOf(error.getMessage()));
      }
    } else {
      counter
          .numbers(context.node(), context)
          .forEach(number -> numbers.add(DoubleValue.of(number)));
    }
    if (numbers.isEmpty()) {
      return StringValue.EMPTY;
    }
    String separator = Codepoints.slice(groupSeparator.asString(context), 0, 1);
    int size = (int) groupSize.asNumber(context);
    NumberPicture picture = NumberPicture.parse(format.asString(context));
    return StringValue.of(
        picture.format(
            numbers,
            (number, token) -> numeral(Math.max(number.doubleValue(), 0), token, separator, size)));
  }

  private static String numeral(double number, String token, String separator, int groupSize) {
    if (!Double.isFinite(number)) {
      return Conversions.XPATH_1.numberToString(DoubleValue.of(number));
    }
    int zeros = 0;
    while (zeros < token.length() - 1 && TextHost.HOST.digitValue(token.charAt(zeros)) == 0) {
      zeros++;
    }
    if (TextHost.HOST.digitValue(token.charAt(zeros)) == 1) {
      return ChromeNumerals.decimal(
          number, token.charAt(zeros) - 1, zeros + 1, separator, groupSize);
    }
    String letters = number < 1 ? null : ChromeNumerals.letters(number, token.charAt(0));
    return letters != null ? letters : ChromeNumerals.decimal(number, '0', 1, separator, groupSize);
  }
}
