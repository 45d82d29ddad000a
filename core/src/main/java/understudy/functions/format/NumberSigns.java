package understudy.functions.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.host.TextHost;

/** The numberings that have signs of their own: letters, Roman and Han numerals, and the like. */
final class NumberSigns {
  private static final String[] ROMAN = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };
  private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  /** Alphabets whose order is not that of their code points, or that leave some of them out. */
  private static final List<String> ALPHABETS =
      List.of(
          "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
          "αβγδεζηθικλμνξοπρςστυφχψω",
          "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЫЭЮЯ",
          "абвгдежзиклмнопрстуфхцчшщыэюя",
          "אבגדהוזחטיכלמנסעפצקרשת",
          "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん",
          "いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす");

  /** From a hiragana letter to the katakana of the same sound. */
  private static final int TO_KATAKANA = 'ア' - 'あ';

  /** The scripts from here on are not alphabets whose letters can be counted off. */
  private static final int HANGUL = 0x1100;

  private static final String HAN_DIGITS = "〇一二三四五六七八九";
  private static final String HAN_POWERS = "千百十";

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

  private NumberSigns() {}

  /**
   * Null if the token begins no such numbering, or that has no sign for the number.
   *
   * @param isAlphabetic whether {@code i} is a letter like any other, and not the Roman one
   */
  static @Nullable String of(String token, int value, boolean isAlphabetic) {
    if (token.equals("一")) {
      return value < 10_000 ? han(value) : null;
    }
    if (!isAlphabetic && (token.equals("i") || token.equals("I"))) {
      return value > 0 && value < 10_000 ? Numbering.inCase(roman(value), token) : null;
    }
    String alphabet = token.length() == 1 ? alphabet(token.charAt(0)) : "";
    if (alphabet.length() < 2 || value == 0) {
      return sign(token, value);
    }
    String text = "";
    for (int rest = value; rest > 0; rest = (rest - 1) / alphabet.length()) {
      text = alphabet.charAt((rest - 1) % alphabet.length()) + text;
    }
    return text;
  }

  /** The alphabet that begins with a letter: a listed one, or else the letters that follow it. */
  private static String alphabet(char first) {
    TextBuffer letters = TextBuffer.create();
    if (first == 'ア' || first == 'イ') {
      for (char hiragana : alphabet((char) (first - TO_KATAKANA)).toCharArray()) {
        letters.append((char) (hiragana + TO_KATAKANA));
      }
      return letters.text();
    }
    for (String alphabet : ALPHABETS) {
      if (alphabet.charAt(0) == first) {
        return alphabet;
      }
    }
    // In a date, n asks for a name; and Saxon takes x for a placeholder.
    boolean isOtherToken = "nNxX".indexOf(first) >= 0;
    for (char c = first;
        !isOtherToken
            && c < HANGUL
            && TextHost.HOST.isAlphanumeric(c)
            && TextHost.HOST.digitValue(c) < 0;
        c++) {
      letters.append(c);
    }
    return letters.text();
  }

  /** A power of ten stands without a one before it. */
  private static String han(int value) {
    String text = "";
    int power = 1000;
    for (int place = 0; place < HAN_POWERS.length(); place++, power /= 10) {
      int digit = value / power % 10;
      text += digit > 1 ? HAN_DIGITS.substring(digit, digit + 1) : "";
      text += digit > 0 ? HAN_POWERS.substring(place, place + 1) : "";
    }
    return value > 0 && value % 10 == 0 ? text : text + HAN_DIGITS.charAt(value % 10);
  }

  private static @Nullable String sign(String token, int value) {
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
