package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;

/** The ways to round a number, which keeps its primitive type. */
public enum Rounding {
  FLOOR,
  CEILING,
  /** Halves go towards positive infinity. */
  HALF_UP,
  HALF_EVEN;

  /** Negative zero counts. */
  public static boolean isNegative(Numeric number) {
    if (number instanceof DecimalValue decimal) {
      return decimal.signum() < 0;
    }
    return number.doubleValue() < 0 || 1 / number.doubleValue() < 0;
  }

  /** Rounds to a number of places after the point, or before it if that is negative. */
  public Numeric apply(Numeric number, int places) {
    if (number instanceof IntegerValue integer && places >= 0) {
      return IntegerValue.of(integer.intValue());
    }
    if (number instanceof IntegerValue || number instanceof DecimalValue) {
      Numeric small = SmallDecimals.round(number, this, places);
      if (small != null) {
        return small;
      }
      BigDecimal rounded = apply(DecimalValue.exact(number), places);
      return Integers.isInteger(number)
          ? Integers.of(rounded.toBigInteger())
          : DecimalValue.of(rounded);
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value) || value == 0) {
      return number;
    }
    double rounded =
        places == 0
            ? toWhole(value)
            : DecimalValue.of(apply(new BigDecimal(value), places)).doubleValue();
    return Casts.floating(rounded == 0 ? value * 0 : rounded, number.type());
  }

  double toWhole(double value) {
    double floor = Math.floor(value);
    boolean goesUp =
        switch (this) {
          case FLOOR -> false;
          case CEILING -> value > floor;
          case HALF_UP -> value - floor >= 0.5;
          case HALF_EVEN -> value - floor > 0.5 || (value - floor == 0.5 && floor % 2 != 0);
        };
    return goesUp ? floor + 1 : floor;
  }

  private BigDecimal apply(BigDecimal value, int places) {
    if (places >= value.scale()) {
      return value;
    }
    RoundingMode mode =
        switch (this) {
          case FLOOR -> RoundingMode.FLOOR;
          case CEILING -> RoundingMode.CEILING;
          case HALF_UP -> value.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
          case HALF_EVEN -> RoundingMode.HALF_EVEN;
        };
    // Places far before the first digit all give zero, and would cost a huge power of ten.
    return value.setScale(
        places >= 0 ? places : Math.max(places, Math.min(0, value.scale() - value.precision() - 1)),
        mode);
  }
}
