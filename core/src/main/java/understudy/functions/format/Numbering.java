package understudy.functions.format;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.xdm.XdmError;

/**
 * A way to write integers, for {@code fn:format-integer}, dates and {@code xsl:number}. Words and
 * ordinals are English.
 *
 * @param pattern the digits to use if the token is a pattern of them, or cannot write a number
 */
public record Numbering(String token, DigitPattern pattern, boolean ordinal) {
  private static final String[] ROMAN = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  /** Alphabets, each by the first and last letters of its runs. */
  private static final List<String> ALPHABETS =
      List.of("az", "AZ", "\u03b1\u03c1\u03c3\u03c9", "\u0391\u03a1\u03a3\u03a9");

  /**
   * Series of signs for the numbers from one: circled, in parentheses, with a full stop, dingbats.
   */
  private static final List<String> SERIES =
      List.of(
          "\u2460\u2473\u3251\u325f\u32b1\u32bf",
          "\u2474\u2487",
          "\u2488\u249b",
          "\u2776\u277f\u24eb\u24f4",
          "\u2780\u2789",
          "\u278a\u2793",
          "\u24f5\u24fe",
          "\u3220\u3229",
          "\u3280\u3289");

  /** A format token, such as {@code 001}, {@code a} or {@code Ww}. */
  public static Numbering of(String token, boolean ordinal, String errorCode) {
    DigitPattern pattern = DigitPattern.parse(token, false, errorCode);
    return new Numbering(token, pattern == null ? DigitPattern.PLAIN : pattern, ordinal);
  }

  /** A token, and perhaps a modifier after a semicolon. */
  static Numbering ofPicture(String picture) {
    int semicolon = picture.lastIndexOf(';');
    String token = semicolon < 0 ? picture : picture.substring(0, semicolon);
    String modifier = semicolon < 0 ? "" : picture.substring(semicolon + 1);
    String rest = modifier;
    if (rest.startsWith("c") || rest.startsWith("o")) {
      int close = rest.lastIndexOf(')');
      rest = rest.substring(rest.startsWith("(", 1) && close > 2 ? close + 1 : 1);
    }
    if (token.isEmpty() || !(rest.isEmpty() || rest.equals("a") || rest.equals("t"))) {
      throw new XdmError("FODF1310", XdmError.quote(picture) + " is not a picture of an integer");
    }
    return of(token, modifier.startsWith("o"), "FODF1310");
  }

  public Numbering groupedBy(Grouping grouping) {
    return new Numbering(
        token,
        new DigitPattern(pattern.zero(), pattern.mandatory(), pattern.digits(), grouping),
        ordinal);
  }

  public String format(BigInteger value) {
    if (value.signum() < 0) {
      return "-" + format(value.negate());
    }
    String digits = value.toString();
    String text =
        EnglishNumbers.canSpell(digits) && isWords()
            ? inCase(EnglishNumbers.words(digits, ordinal), token)
            : null;
    if (text == null && value.signum() > 0 && value.bitLength() < Integer.SIZE) {
      text = letters(value.intValue());
    }
    return text != null
        ? text
        : pattern.format(digits) + (ordinal ? EnglishNumbers.ordinalSuffix(digits) : "");
  }

  private boolean isWords() {
    return token.equals("w") || token.equals("W") || token.equals("Ww");
  }

  /**
   * Text in title case, in the case that a token such as {@code n}, {@code N} or {@code Nn} has.
   */
  static String inCase(String text, String token) {
    if (token.length() > 1) {
      return text;
    }
    return token.charAt(0) >= 'a' ? TextHost.HOST.lowerCase(text) : TextHost.HOST.upperCase(text);
  }

  private @Nullable String letters(int value) {
    if (token.equals("i") || token.equals("I")) {
      return value < 10_000 ? inCase(roman(value), token) : null;
    }
    String alphabet = expand(ALPHABETS);
    if (!alphabet.isEmpty()) {
      String text = "";
      for (int rest = value; rest > 0; rest = (rest - 1) / alphabet.length()) {
        text = alphabet.charAt((rest - 1) % alphabet.length()) + text;
      }
      return text;
    }
    String series = expand(SERIES);
    return value <= series.length() ? series.substring(value - 1, value) : null;
  }

  /** Every sign of the set that begins with the token. */
  private String expand(List<String> sets) {
    TextBuffer signs = TextBuffer.create();
    for (String runs : sets) {
      for (int i = 0; token.equals(runs.substring(0, 1)) && i < runs.length(); i += 2) {
        for (char c = runs.charAt(i); c <= runs.charAt(i + 1); c++) {
          signs.append(c);
        }
      }
    }
    return signs.text();
  }

  private static String roman(int value) {
    String text = "";
    int rest = value;
    for (int i = 0; i < ROMAN.length; i++) {
      text += ROMAN[i].repeat(rest / ROMAN_VALUES[i]);
      rest %= ROMAN_VALUES[i];
    }
    return text;
  }
}
