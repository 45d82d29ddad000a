package understudy.xslt.v1;

import understudy.expr.Conversions;
import understudy.expr.Numerals;
import understudy.host.NumberHost;
import understudy.xdm.Digits;
import understudy.xdm.Numeric;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** Chrome's numbers: written to 15 digits, with exponents, and read with them. */
public final class ChromeConversions implements Conversions {
  public static final Conversions INSTANCE = new ChromeConversions();

  private static final int LONGEST_EXACT_INT = 9;

  private ChromeConversions() {}

  @Override
  public String numberToString(Numeric number) {
    double value = number.doubleValue();
    if (value > Integer.MIN_VALUE && value < Integer.MAX_VALUE && value == (int) value) {
      return Integer.toString((int) value);
    }
    if (!Double.isFinite(value)) {
      return Conversions.super.numberToString(number);
    }
    double size = Math.abs(value);
    Digits digits = Digits.of(value, size >= 1 && size < 10 ? 15 : 14);
    if (size <= 1e9 && size >= 1e-5) {
      return digits.plain();
    }
    int exponent = Math.abs(digits.exponent());
    return digits.mantissa() + (size < 1 ? "e-" : "e+") + (exponent < 10 ? "0" : "") + exponent;
  }

  @Override
  public double stringToNumber(String text) {
    int length = text.length();
    int whole = 0;
    int read = 0;
    while (read < length && read < LONGEST_EXACT_INT && XmlChars.isDigit(text.charAt(read))) {
      whole = whole * 10 + text.charAt(read++) - '0';
    }
    if (read == length && length > 0) {
      return whole;
    }
    int start = Whitespace.skip(text, 0);
    int digits = start < length && text.charAt(start) == '-' ? start + 1 : start;
    int mantissaEnd = Numerals.endOfDecimal(text, digits);
    int end = Numerals.endOfExponent(text, mantissaEnd);
    int rest = end;
    if (end == mantissaEnd && rest < length && (text.charAt(rest) | 0x20) == 'e') {
      // An exponent without digits is let pass.
      rest += text.startsWith("+", rest + 1) || text.startsWith("-", rest + 1) ? 2 : 1;
    }
    return mantissaEnd > digits && Whitespace.skip(text, rest) == length
        ? NumberHost.HOST.parse(text.substring(start, end))
        : Double.NaN;
  }

  @Override
  public double round(double value) {
    return value >= -0.5 && value <= 0 ? value * 0 : Math.floor(value + 0.5);
  }
}
