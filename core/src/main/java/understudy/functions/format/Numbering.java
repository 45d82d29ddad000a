package understudy.functions.format;

import java.math.BigInteger;
import understudy.host.TextHost;
import understudy.xdm.XdmError;

/**
 * A way to write integers, for {@code fn:format-integer}, dates and {@code xsl:number}.
 *
 * @param pattern the digits to use if the token is a pattern of them, or cannot write a number
 * @param isAlphabetic whether letters are asked for, where the token could mean other numerals
 */
public record Numbering(
    String token, DigitPattern pattern, NumberWords words, boolean isAlphabetic) {
  /** A format token, such as {@code 001}, {@code a} or {@code Ww}. */
  public static Numbering of(
      String token, NumberWords words, boolean isAlphabetic, String errorCode) {
    DigitPattern pattern = DigitPattern.parse(token, false, errorCode);
    return new Numbering(
        token, pattern == null ? DigitPattern.PLAIN : pattern, words, isAlphabetic);
  }

  /** A token, and perhaps a modifier after a semicolon. */
  static Numbering ofPicture(String picture, String language) {
    int semicolon = picture.lastIndexOf(';');
    String token = semicolon < 0 ? picture : picture.substring(0, semicolon);
    String modifier = semicolon < 0 ? "" : picture.substring(semicolon + 1);
    String rest = modifier;
    String variation = "";
    if (rest.startsWith("c") || rest.startsWith("o")) {
      int close = rest.lastIndexOf(')');
      variation = rest.startsWith("(", 1) && close > 2 ? rest.substring(2, close) : "";
      rest = rest.substring(variation.isEmpty() ? 1 : close + 1);
    }
    if (token.isEmpty() || !(rest.isEmpty() || rest.equals("a") || rest.equals("t"))) {
      throw new XdmError("FODF1310", XdmError.quote(picture) + " is not a picture of an integer");
    }
    NumberWords words = NumberWords.of(language, modifier.startsWith("o") ? variation : null);
    return of(token, words, rest.equals("a"), "FODF1310");
  }

  public Numbering groupedBy(Grouping grouping) {
    return with(new DigitPattern(pattern.zero(), pattern.mandatory(), pattern.digits(), grouping));
  }

  Numbering with(DigitPattern other) {
    return new Numbering(token, other, words, isAlphabetic);
  }

  public String format(BigInteger value) {
    if (value.signum() < 0) {
      return "-" + format(value.negate());
    }
    String digits = value.toString();
    String text = null;
    if (token.equals("w") || token.equals("W") || token.equals("Ww")) {
      String spelt = words.spell(digits);
      text = spelt == null ? null : inCase(spelt, token);
    } else if (value.bitLength() < Integer.SIZE) {
      text = NumberSigns.of(token, value.intValue(), isAlphabetic);
    }
    return text != null ? text : pattern.format(digits) + words.suffix(digits);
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

  static String capitalized(String word) {
    return TextHost.HOST.upperCase(word.substring(0, 1)) + word.substring(1);
  }
}
