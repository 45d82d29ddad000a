package understudy.xslt.v1;

import understudy.expr.DecimalSymbols;
import understudy.functions.core.Codepoints;
import understudy.host.NumberHost;
import understudy.host.TextBuffer;

/** The pattern of {@code format-number} as Chrome reads it. A bad one acts as {@code 0.0####}. */
final class ChromeNumberPattern {
  private static final int END = -1;
  private static final int LARGEST_EXPONENT = 308;

  private final String pattern;
  final DecimalSymbols symbols;
  private final int zero;
  private final int digit;
  private final int point;
  private final int grouping;
  private final int separator;
  private final int percent;
  private final int perMille;

  private final String groupSeparator;
  private int at;
  private boolean isBad;
  private String prefix = "";
  private String suffix = "";
  private int multiplier = 1;
  private boolean hasMultiplier;
  private int optionalWhole;
  private int requiredWhole;
  private int requiredFraction;
  private int optionalFraction;
  private int groupSize = -1;
  private boolean hasPoint;

  /**
   * Negative numbers are read for separately, since a fault after the {@code ;} affects only them.
   */
  ChromeNumberPattern(String pattern, DecimalSymbols symbols, boolean negative) {
    this.pattern = pattern;
    this.symbols = symbols;
    zero = symbols.character("zero-digit");
    digit = symbols.character("digit");
    point = symbols.character("decimal-separator");
    grouping = symbols.character("grouping-separator");
    separator = symbols.character("pattern-separator");
    percent = symbols.character("percent");
    perMille = symbols.character("per-mille");

    groupSeparator = Codepoints.slice(symbols.get("grouping-separator"), 0, 1);
    prefix = affix();
    readNumber();
    suffix = affix();
    isBad |= next() != END && next() != separator;
    boolean isSigned = negative && !isBad && readNegativePart();
    if (isBad) {
      useFallback();
    }
    if (negative && (isBad || !isSigned)) {
      prefix = Codepoints.slice(symbols.get("minus-sign"), 0, 1) + prefix;
    }
  }

  private int next() {
    return at < pattern.length() ? pattern.codePointAt(at) : END;
  }

  private int take() {
    int c = next();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  private boolean isSpecial(int c) {
    return c == zero || c == digit || c == point || c == grouping || c == separator;
  }

  private void noteMultiplier(int c) {
    if (c == percent || c == perMille) {
      isBad |= hasMultiplier;
      hasMultiplier = true;
      multiplier = c == percent ? 100 : 1000;
    }
  }

  /** An apostrophe quotes the one character after it. */
  private String affix() {
    TextBuffer text = TextBuffer.create();
    while (next() != END && !isSpecial(next())) {
      int c = take();
      if (c == '\'') {
        c = take();
        isBad |= c == END;
      } else {
        noteMultiplier(c);
      }
      text.appendCodePoint(Math.max(c, 0));
    }
    return text.text();
  }

  /**
   * A percent sign among the digits multiplies but is not written. In the whole part that goes for
   * one before any character, so {@code 0% off} loses its sign.
   */
  private void readNumber() {
    int sign = -1;
    for (int c = next(); c != END && c != separator; c = next()) {
      boolean isPoint = c == point && !hasPoint;
      boolean isSign = c == percent || c == perMille;
      boolean isDigit = c == zero || c == digit;
      if (sign >= 0 && !isPoint && (!hasPoint || isDigit || c == grouping)) {
        noteMultiplier(pattern.codePointAt(sign));
        sign = -1;
      }
      if (isPoint) {
        hasPoint = true;
      } else if (isDigit) {
        countDigit(c == zero);
      } else if (c == grouping) {
        groupSize = hasPoint ? groupSize : 0;
      } else if (isSign) {
        isBad |= hasMultiplier;
        sign = at;
      } else {
        break;
      }
      take();
    }
    // A sign that comes last belongs to the suffix.
    at -= sign < 0 ? 0 : 1;
  }

  private void countDigit(boolean required) {
    if (hasPoint) {
      isBad |= required && optionalFraction > 0;
      requiredFraction += required ? 1 : 0;
      optionalFraction += required ? 0 : 1;
    } else {
      isBad |= !required && requiredWhole > 0;
      requiredWhole += required ? 1 : 0;
      optionalWhole += required ? 0 : 1;
      groupSize += groupSize < 0 ? 0 : 1;
    }
  }

  /** Returns whether there is one. Only its prefix and suffix count. */
  private boolean readNegativePart() {
    int start = pattern.indexOf(separator);
    if (start < 0) {
      return false;
    }
    at = start;
    take();
    hasMultiplier = false;
    prefix = affix();
    int end = at;
    for (int c = next(); isSpecial(c) || c == percent || c == perMille; c = next()) {
      take();
      isBad |= hasMultiplier && !isSpecial(c);
      hasMultiplier |= !isSpecial(c);
      end = isSpecial(c) ? at : end;
    }
    hasMultiplier &= end == at;
    at = end;
    suffix = affix();
    isBad |= next() != END;

    return true;
  }

  private void useFallback() {
    prefix = "";
    suffix = "";
    multiplier = 1;
    optionalWhole = 0;
    requiredWhole = 1;
    requiredFraction = 1;
    optionalFraction = 4;
    groupSize = -1;
  }

  /** The rounding is Chrome's, in binary: 0.125 goes up, yet 1.005 and 0.995 go down. */
  String format(double value) {
    int places = Math.min(requiredFraction + optionalFraction, LARGEST_EXPONENT);
    double scale = NumberHost.HOST.parse("1e" + places);
    double number = Math.abs(value) * multiplier + 0.5 / scale;
    // TeaVM 0.16 writes x % (1 / y) without its parentheses, but not if the divisor is a call.
    number -= number % Math.abs(1 / scale);
    double whole = Math.floor(number);

    TextBuffer text = TextBuffer.create().append(prefix);
    text.append(ChromeNumerals.decimal(whole, zero, requiredWhole, groupSeparator, groupSize));
    boolean isFractionOnly = optionalWhole + requiredWhole + requiredFraction == 0 && places > 0;
    int fewestPlaces = isFractionOnly ? 1 : requiredFraction;
    if (whole == 0 && requiredWhole + fewestPlaces == 0) {
      text.appendCodePoint(zero);
    }
    if (places == 0 ? hasPoint : (number != whole || fewestPlaces > 0)) {
      double fraction = Math.floor(scale * (number - whole) + 0.5);
      for (; places > fewestPlaces && fraction % 10 < 1; places--) {
        fraction /= 10;
      }
      text.appendCodePoint(point)
          .append(ChromeNumerals.decimal(Math.floor(fraction), zero, places, "", 0));
    }
    return text.append(suffix).text();
  }
}
