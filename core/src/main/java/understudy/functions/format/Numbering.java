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
      List.of("az", "AZ", "\u03b1\u03c9", "\u0391\u03a1\u03a3\u03a9");

  /**
   * Series of signs: circled, in parentheses, with a full stop or a comma, dingbats, and the first
   * numerals of some old scripts. Each is its zero, then the first and last sign of its runs.
   */
  private static final int[][] SERIES = {
    {0x24EA, 0x2460, 0x2473, 0x3251, 0x325F, 0x32B1, 0x32BF},
    {'0', 0x2474, 0x2487},
    {0x1F100, 0x2488, 0x249B},
    {0x1F101, 0x1F102, 0x1F10A},
    {0x24FF, 0x2776, 0x277F, 0x24EB, 0x24F4},
    {0x1F10B, 0x2780, 0x2789},
    {0x1F10C, 0x278A, 0x2793},
    {'0', 0x24F5, 0x24FE},
    {'0', 0x3220, 0x3229},
    {'0', 0x3280, 0x3289},
    {'0', 0x10107, 0x10110},
    {'0', 0x102E1, 0x102EA},
    {'0', 0x10E60, 0x10E69},
    {'0', 0x11052, 0x1105B},
    {'0', 0x111E1, 0x111EA},
    {'0', 0x1D360, 0x1D368},
    {'0', 0x1E8C7, 0x1E8CF}
  };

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
    if (text == null && value.bitLength() < Integer.SIZE) {
      text = sign(value.intValue());
      text = text == null && value.signum() > 0 ? letters(value.intValue()) : text;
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
    String alphabet = alphabet();
    if (!alphabet.isEmpty()) {
      String text = "";
      for (int rest = value; rest > 0; rest = (rest - 1) / alphabet.length()) {
        text = alphabet.charAt((rest - 1) % alphabet.length()) + text;
      }
      return text;
    }
    return null;
  }

  private @Nullable String sign(int value) {
    for (int[] series : SERIES) {
      int rest = value - 1;
      for (int i = 1; token.codePointAt(0) == series[1] && i < series.length; i += 2) {
        if (rest <= series[i + 1] - series[i]) {
          return TextBuffer.create()
              .appendCodePoint(value == 0 ? series[0] : series[i] + rest)
              .text();
        }
        rest -= series[i + 1] - series[i] + 1;
      }
    }
    return null;
  }

  /** The alphabet that begins with the token. */
  private String alphabet() {
    TextBuffer signs = TextBuffer.create();
    for (String runs : ALPHABETS) {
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
