package understudy.xslt.v1;

import org.jspecify.annotations.Nullable;
import understudy.functions.core.Codepoints;
import understudy.host.TextBuffer;
import understudy.host.TextHost;

/** Writes whole numbers in digits and letters. */
final class ChromeNumerals {
  private static final int LARGEST_ROMAN = 5000;
  private static final String[] ROMAN = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  /** Capitals lie so far below their small letters, and katakana above their hiragana. */
  private static final int TO_CAPITAL = -0x20;

  private static final int TO_KATAKANA = 0x60;

  private static final String[] ALPHABETS = {
    "abcdefghijklmnopqrstuvwxyz",
    "αβγδεζηθικλμνξοπρστυφχψω",
    "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん",
    "いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす",
  };

  private ChromeNumerals() {}

  /** Digits are found by repeated division, so beyond 2^53 they are Chrome's, not the true ones. */
  static String decimal(double number, int zero, int width, String separator, int groupSize) {
    String text = "";
    double rest = number;
    for (int place = 0; place < width || (rest >= 1 && Double.isFinite(rest)); place++) {
      boolean endsGroup = place > 0 && groupSize > 0 && place % groupSize == 0;
      text = Codepoints.toText(zero + (int) (rest % 10)) + (endsGroup ? separator : "") + text;
      rest /= 10;
    }
    return text;
  }

  /** The number in the sequence that starts with a letter; null if there is none for it. */
  static @Nullable String letters(double number, int first) {
    if (first == 'i' || first == 'I') {
      String roman = number > LARGEST_ROMAN ? null : roman((int) number);
      return roman == null || first == 'i' ? roman : TextHost.HOST.upperCase(roman);
    }
    for (String alphabet : ALPHABETS) {
      int shift = first - alphabet.charAt(0);
      if (shift == 0 || shift == (alphabet.charAt(0) < 'あ' ? TO_CAPITAL : TO_KATAKANA)) {
        String text = "";
        for (double rest = number; rest >= 1; rest = Math.floor((rest - 1) / alphabet.length())) {
          text = (char) (alphabet.charAt((int) ((rest - 1) % alphabet.length())) + shift) + text;
        }
        return text;
      }
    }
    return null;
  }

  private static String roman(int number) {
    TextBuffer text = TextBuffer.create();
    int rest = number;
    for (int i = 0; i < ROMAN.length; i++) {
      for (; rest >= ROMAN_VALUES[i]; rest -= ROMAN_VALUES[i]) {
        text.append(ROMAN[i]);
      }
    }
    return text.text();
  }
}
