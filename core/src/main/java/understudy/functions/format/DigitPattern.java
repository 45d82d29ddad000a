package understudy.functions.format;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.functions.core.CodePointArrays;
import understudy.functions.core.Codepoints;
import understudy.host.TextHost;
import understudy.xdm.XdmError;

/**
 * A pattern of decimal digits, such as {@code #,##0} (F&amp;O 3.1 §4.6.1).
 *
 * @param zero the code point of the digit family's zero
 * @param digits how many digit signs there are, the optional ones included
 */
public record DigitPattern(int zero, int mandatory, int digits, Grouping grouping) {
  static final DigitPattern PLAIN = new DigitPattern('0', 1, 1, Grouping.at(Map.of()));

  /** Null if the token has no digit. The pattern of a fraction is read from its other end. */
  static @Nullable DigitPattern parse(String token, boolean isFraction, String errorCode) {
    int[] signs = CodePointArrays.toArray(token);
    Map<Integer, String> separators = new HashMap<>();
    int zero = -1;
    int mandatory = 0;
    int digits = 0;
    boolean valid = true;
    for (int i = 0; i < signs.length; i++) {
      int sign = signs[isFraction ? i : signs.length - 1 - i];
      int value = TextHost.HOST.digitValue(sign);
      if (value >= 0) {
        valid &= mandatory == digits && (zero < 0 || zero == sign - value);
        zero = sign - value;
        mandatory++;
        digits++;
      } else if (sign == '#') {
        digits++;
      } else {
        boolean isFirstHere = separators.put(digits, Codepoints.toText(sign)) == null;
        valid &=
            isFirstHere && i > 0 && i < signs.length - 1 && !TextHost.HOST.isAlphanumeric(sign);
      }
    }
    if (mandatory > 0 && !valid) {
      throw new XdmError(errorCode, XdmError.quote(token) + " is not a pattern of digits");
    }
    return mandatory == 0
        ? null
        : new DigitPattern(
            zero,
            mandatory,
            digits,
            isFraction ? Grouping.at(separators) : Grouping.extending(separators, digits));
  }

  static String pad(String digits, int width) {
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  DigitPattern withMandatory(int count) {
    return new DigitPattern(zero, count, Math.max(digits, count), grouping);
  }

  String format(String asciiDigits) {
    return grouping.write(pad(asciiDigits, mandatory), zero, true);
  }
}
