package understudy.xdm;

import understudy.host.NumberHost;

/**
 * The decimal digits of a finite double, without trailing zeros.
 *
 * @param exponent the power of ten of the first digit
 */
public record Digits(boolean negative, String digits, int exponent) {
  /**
   * How many digits a double may have before its point, and still be written without an exponent.
   */
  public static final int PLAIN_DIGITS = 6;

  /** How many more, for the time of a call through an API that departs from XPath in this. */
  public static int extraPlainDigits;

  /** Rounds to one more significant digit than {@code fractionDigits}. */
  public static Digits of(double value, int fractionDigits) {
    String text = NumberHost.HOST.exponential(Math.abs(value), fractionDigits);
    int mark = text.indexOf('e');
    int end = mark;
    while (end > 1 && text.charAt(end - 1) <= '0') {
      end--;
    }
    String digits = end > 2 ? text.charAt(0) + text.substring(2, end) : text.substring(0, 1);
    return new Digits(value < 0, digits, (int) NumberHost.HOST.parse(text.substring(mark + 1)));
  }

  /** The result of casting a double or a float to xs:string (F&amp;O 3.1 §19.1.2.2). */
  public static String canonical(double value, int fractionDigits) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "INF" : value < 0 ? "-INF" : "NaN";
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    Digits digits = of(value, fractionDigits);
    if (digits.exponent >= -6 && digits.exponent < PLAIN_DIGITS + extraPlainDigits) {
      return digits.plain();
    }
    return digits.mantissa() + (digits.digits.length() == 1 ? ".0E" : "E") + digits.exponent;
  }

  /** Without an exponent: {@code 1200}, {@code -0.012}. */
  public String plain() {
    String sign = negative ? "-" : "";
    int whole = exponent + 1;
    if (whole <= 0) {
      return sign + "0." + "0".repeat(-whole) + digits;
    }
    return whole >= digits.length()
        ? sign + digits + "0".repeat(whole - digits.length())
        : sign + digits.substring(0, whole) + "." + digits.substring(whole);
  }

  /** What stands before the exponent in scientific notation: {@code -1.2}. */
  public String mantissa() {
    return new Digits(negative, digits, 0).plain();
  }
}
