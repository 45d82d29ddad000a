package understudy.host;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

public final class JvmNumbers implements NumberHost {
  @Override
  public double parse(String numeral) {
    return Double.parseDouble(numeral);
  }

  @Override
  public String exponential(double value, int fractionDigits) {
    int precision = Math.max(fractionDigits, 0) + 1;
    // Java 17's Double.toString does not always give the fewest digits.
    while (fractionDigits == SHORTEST && rounded(value, precision).doubleValue() != value) {
      precision++;
    }
    return String.format(Locale.ROOT, "%." + (precision - 1) + "e", rounded(value, precision))
        .replaceFirst("(e[+-])0(\\d)", "$1$2");
  }

  private static BigDecimal rounded(double value, int precision) {
    return new BigDecimal(value).round(new MathContext(precision, RoundingMode.HALF_UP));
  }
}
