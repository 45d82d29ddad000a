package understudy.functions.format;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.functions.core.CodePointArrays;
import understudy.functions.core.Codepoints;
import understudy.host.TextBuffer;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.DecimalValue;
import understudy.xdm.atomic.Operation;
import understudy.xdm.atomic.Rounding;

/** One sub-picture of {@code fn:format-number} (F&amp;O 3.1 §4.7). */
final class DecimalPicture {
  private final DecimalSymbols symbols;
  private final String prefix;
  private final String suffix;
  private final int multiplier;

  // The active parts, written with the default symbols and with 0 for every digit.
  private final String whole;
  private final String fraction;
  private final String exponent;

  private final Grouping wholeGrouping;
  private final Grouping fractionGrouping;

  private DecimalPicture(String picture, DecimalSymbols symbols) {
    this.symbols = symbols;
    String roles = roles(picture);
    int start = 0;
    int end = roles.length();
    while (start < end && !isActive(roles.charAt(start))) {
      start++;
    }
    while (end > start && !isActive(roles.charAt(end - 1))) {
      end--;
    }
    prefix = Codepoints.slice(picture, 0, start);
    suffix = Codepoints.slice(picture, end, roles.length());
    multiplier = count(roles, '%') > 0 ? 100 : count(roles, 'm') > 0 ? 1000 : 1;
    String active = roles.substring(start, end);
    int mark = active.indexOf('e');
    String mantissa = mark < 0 ? active : active.substring(0, mark);
    int point = mantissa.indexOf('.');
    whole = point < 0 ? mantissa : mantissa.substring(0, point);
    fraction = point < 0 ? "" : mantissa.substring(point + 1);
    exponent = mark < 0 ? "" : active.substring(mark + 1);
    String fault = fault(roles, mantissa);
    if (fault != null) {
      throw invalid(picture, fault);
    }
    wholeGrouping = Grouping.extending(separators(whole, true), digitSigns(whole));
    fractionGrouping = Grouping.at(separators(fraction, false));
  }

  /** Reads a whole picture, and gives what writes numbers by it. */
  static Function<Numeric, String> compile(String picture, DecimalSymbols symbols) {
    String separator = symbols.get("pattern-separator");
    int split = picture.indexOf(separator);
    if (split != picture.lastIndexOf(separator)) {
      throw invalid(picture, "more than two parts");
    }
    DecimalPicture positive =
        new DecimalPicture(split < 0 ? picture : picture.substring(0, split), symbols);
    DecimalPicture negative =
        split < 0
            ? null
            : new DecimalPicture(picture.substring(split + separator.length()), symbols);
    return value -> {
      if (Comparer.isNaN(value)) {
        return symbols.get("NaN");
      }
      if (!Rounding.isNegative(value)) {
        return positive.format(value);
      }
      return negative != null
          ? negative.format(value)
          : symbols.get("minus-sign") + positive.format(value);
    };
  }

  /** One character for each of the picture's, saying what it is. A question mark is passive. */
  private String roles(String picture) {
    String[] properties = {
      "decimal-separator",
      "grouping-separator",
      "digit",
      "exponent-separator",
      "percent",
      "per-mille"
    };
    int[] signs = new int[properties.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = symbols.character(properties[i]);
    }
    int zero = symbols.character("zero-digit");
    TextBuffer roles = TextBuffer.create();
    for (int c : CodePointArrays.toArray(picture)) {
      int role = 0;
      while (role < signs.length && signs[role] != c) {
        role++;
      }
      roles.append(c >= zero && c <= zero + 9 ? '0' : ".,#e%m?".charAt(role));
    }
    return roles.text();
  }

  private static boolean isActive(char role) {
    return "0#.,".indexOf(role) >= 0;
  }

  private @Nullable String fault(String roles, String mantissa) {
    if (digitSigns(mantissa) == 0) {
      return "no digit";
    }
    if (digitSigns(mantissa) + count(mantissa, ',') + Math.min(1, count(mantissa, '.'))
        < mantissa.length()) {
      return "a second point, or other text, among its digits";
    }
    if (count(roles, '%') + count(roles, 'm') + Math.min(1, exponent.length()) > 1) {
      return "more than one of percent, per-mille and exponent";
    }
    if (whole.endsWith(",") || fraction.startsWith(",") || mantissa.contains(",,")) {
      return "a misplaced grouping separator";
    }
    if (whole.replace(",", "").contains("0#") || fraction.replace(",", "").contains("#0")) {
      return "an optional digit nearer to the point than a mandatory one";
    }
    return count(exponent, '0') < exponent.length() ? "an exponent that is not just digits" : null;
  }

  private String format(Numeric value) {
    Numeric scaled = Operation.MULTIPLY.apply(value, IntegerValue.of(multiplier));
    if (!(scaled instanceof DecimalValue) && Double.isInfinite(scaled.doubleValue())) {
      return prefix + symbols.get("infinity") + suffix;
    }
    // A double counts as the shortest decimal that reads back as it.
    String numeral = scaled.stringValue().substring(Rounding.isNegative(scaled) ? 1 : 0);
    if (exponent.isEmpty() && Casts.parse(numeral, AtomicType.DECIMAL) instanceof Numeric plain) {
      return prefix + mantissa(plain) + suffix;
    }
    BigDecimal number = new BigDecimal(numeral);
    if (exponent.isEmpty()) {
      return prefix + mantissa(DecimalValue.of(number)) + suffix;
    }
    int power = number.signum() == 0 ? 0 : number.precision() - number.scale() - count(whole, '0');
    String digits = DigitPattern.pad(Integer.toString(Math.abs(power)), exponent.length());
    return prefix
        + mantissa(DecimalValue.of(number.movePointLeft(power)))
        + symbols.get("exponent-separator")
        + (power < 0 ? symbols.get("minus-sign") : "")
        + Grouping.at(Map.of()).write(digits, symbols.character("zero-digit"), true)
        + suffix;
  }

  private String mantissa(Numeric number) {
    int minWhole = count(whole, '0');
    int minFraction = count(fraction, '0');
    int maxFraction = digitSigns(fraction);
    if (minWhole == 0 && maxFraction == 0 && !exponent.isEmpty()) {
      minFraction = 1;
      maxFraction = 1;
    }
    if (minWhole == 0 && (exponent.isEmpty() ? maxFraction == 0 : digitSigns(whole) > 0)) {
      minWhole = 1;
    }
    minFraction = minWhole == 0 ? Math.max(minFraction, 1) : minFraction;
    String text = Rounding.HALF_EVEN.apply(number, maxFraction).stringValue();
    int point = text.indexOf('.');
    String before = text.startsWith("0") ? "" : point < 0 ? text : text.substring(0, point);
    String after = point < 0 ? "" : text.substring(point + 1);
    after += "0".repeat(Math.max(0, minFraction - after.length()));
    int zero = symbols.character("zero-digit");
    return wholeGrouping.write(DigitPattern.pad(before, minWhole), zero, true)
        + (after.isEmpty() ? "" : symbols.get("decimal-separator"))
        + fractionGrouping.write(after, zero, false);
  }

  private Map<Integer, String> separators(String part, boolean fromEnd) {
    Map<Integer, String> separators = new HashMap<>();
    for (int i = part.indexOf(','); i >= 0; i = part.indexOf(',', i + 1)) {
      separators.put(
          digitSigns(fromEnd ? part.substring(i) : part.substring(0, i)),
          symbols.get("grouping-separator"));
    }
    return separators;
  }

  private static int digitSigns(String roles) {
    return count(roles, '0') + count(roles, '#');
  }

  private static int count(String roles, char role) {
    int count = 0;
    for (int i = 0; i < roles.length(); i++) {
      count += roles.charAt(i) == role ? 1 : 0;
    }
    return count;
  }

  private static XdmError invalid(String picture, String fault) {
    return new XdmError("FODF1310", "the picture " + XdmError.quote(picture) + " has " + fault);
  }
}
