package understudy.expr;

import understudy.xdm.XmlChars;

/** Finds the parts of a numeral. Each method returns {@code start} if its part is not there. */
public final class Numerals {
  private Numerals() {}

  public static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && XmlChars.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** {@code 12}, {@code 12.}, {@code 12.5} or {@code .5}. */
  public static int endOfDecimal(String text, int start) {
    int end = endOfDigits(text, start);
    if (end < text.length() && text.charAt(end) == '.') {
      end = endOfDigits(text, end + 1);
      return end == start + 1 ? start : end;
    }
    return end;
  }

  /** {@code e5} or {@code E-5}. */
  public static int endOfExponent(String text, int start) {
    if (start + 1 >= text.length() || (text.charAt(start) | 0x20) != 'e') {
      return start;
    }
    char sign = text.charAt(start + 1);
    int digits = start + (sign == '+' || sign == '-' ? 2 : 1);
    int end = endOfDigits(text, digits);
    return end > digits ? end : start;
  }
}
