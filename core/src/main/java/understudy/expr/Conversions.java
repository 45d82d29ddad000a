package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.xdm.BooleanValue;
import understudy.xdm.Digits;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Whitespace;

/** XPath 1.0's conversions to strings and numbers (§4.2, §4.4). Dialects differ in the details. */
public interface Conversions {
  /** XPath 1.0 to the letter. */
  Conversions XPATH_1 = new Conversions() {};

  default String numberToString(Numeric number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN";
    }
    return value == (int) value
        ? Integer.toString((int) value)
        : Digits.of(value, NumberHost.SHORTEST).plain();
  }

  default double stringToNumber(String text) {
    String numeral = Whitespace.trim(text);
    int start = numeral.startsWith("-") ? 1 : 0;
    int end = Numerals.endOfDecimal(numeral, start);
    return end > start && end == numeral.length() ? NumberHost.HOST.parse(numeral) : Double.NaN;
  }

  /** Null stands for no nodes. */
  default String string(@Nullable Item item) {
    return item == null
        ? ""
        : item instanceof Numeric number ? numberToString(number) : item.stringValue();
  }

  default double number(@Nullable Item item) {
    if (item instanceof Numeric number) {
      return number.doubleValue();
    }
    if (item instanceof BooleanValue) {
      return item.isTrue() ? 1 : 0;
    }
    return item == null ? Double.NaN : stringToNumber(item.stringValue());
  }

  /** Halves go up, and what rounds to zero from below is negative zero. */
  default double round(double value) {
    double floor = Math.floor(value);
    return value - floor >= 0.5 ? Math.ceil(value) : floor;
  }
}
