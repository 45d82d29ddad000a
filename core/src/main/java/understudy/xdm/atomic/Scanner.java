package understudy.xdm.atomic;

import java.math.BigDecimal;
import understudy.xdm.XmlChars;

/** Reads the lexical form of a value. A mistake is remembered, to be asked for at the end. */
final class Scanner {
  private final String text;
  private int offset;
  private boolean failed;

  Scanner(String text) {
    this.text = text;
  }

  boolean accept(char c) {
    boolean found = offset < text.length() && text.charAt(offset) == c;
    offset += found ? 1 : 0;
    return found;
  }

  void expect(char c) {
    require(accept(c));
  }

  void require(boolean condition) {
    failed |= !condition;
  }

  /** Reads a sign if there is one, and tells whether it is a minus. */
  boolean sign() {
    return !accept('+') && accept('-');
  }

  /** The run of digits that comes next, which may be empty. */
  String digits() {
    int start = offset;
    while (offset < text.length() && XmlChars.isDigit(text.charAt(offset))) {
      offset++;
    }
    return text.substring(start, offset);
  }

  /** A number of exactly two digits, between bounds. */
  int twoDigits(int min, int max) {
    String digits = digits();
    int value = digits.length() == 2 ? Integer.parseInt(digits) : -1;
    require(value >= min && value <= max);
    return Math.max(value, min);
  }

  /** A point and digits, or zero if no point comes next. */
  BigDecimal fraction() {
    if (!accept('.')) {
      return BigDecimal.ZERO;
    }
    String digits = digits();
    require(!digits.isEmpty());
    return new BigDecimal("0." + digits + "0");
  }

  int offset() {
    return offset;
  }

  void moveTo(int earlier) {
    offset = earlier;
  }

  boolean atEnd() {
    return offset == text.length();
  }

  boolean succeeded() {
    return !failed && atEnd();
  }
}
