package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;

/**
 * Exact arithmetic on decimals of up to 15 digits, such as money, in doubles that hold whole
 * numbers. In JavaScript this is many times faster than {@code BigDecimal}. A number that is not
 * small has NaN for its units, which spreads to the result, and the caller takes the slow way.
 */
final class SmallDecimals {
  static final int DIGITS = 15;

  private static final double LIMIT = 1e15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private SmallDecimals() {}

  /** {@code units} tenths to the power of {@code scale}; null unless that is small. */
  static @Nullable Numeric of(double units, int scale, boolean isInteger) {
    if (!(Math.abs(units) < LIMIT) || scale > DIGITS) {
      return null;
    }
    return isInteger && Math.abs(units) <= Integer.MAX_VALUE
        ? IntegerValue.of((int) units)
        : new DecimalValue(
            units == 0 ? 0 : units, scale, isInteger ? AtomicType.INTEGER : AtomicType.DECIMAL);
  }

  static double power(int exponent) {
    return exponent <= DIGITS ? POWERS[exponent] : Double.NaN;
  }

  private static int scale(Numeric number) {
    return number instanceof DecimalValue decimal ? decimal.scale : 0;
  }

  /** The number in units of a scale that is no coarser than its own. */
  private static double units(Numeric number, int scale) {
    double own = number instanceof DecimalValue decimal ? decimal.units : number.doubleValue();
    double units = own * power(scale - scale(number));
    return Math.abs(units) < LIMIT ? units : Double.NaN;
  }

  /** Has the sign of {@code a - b}. */
  static double difference(Numeric a, Numeric b) {
    int scale = Math.max(scale(a), scale(b));
    return units(a, scale) - units(b, scale);
  }

  static @Nullable Numeric apply(Numeric a, Operation operation, Numeric b, boolean areIntegers) {
    int scale = Math.max(scale(a), scale(b));
    double x = units(a, scale);
    double y = units(b, scale);
    return switch (operation) {
      case ADD -> of(x + y, scale, areIntegers);
      case SUBTRACT -> of(x - y, scale, areIntegers);
      case MULTIPLY ->
          of(units(a, scale(a)) * units(b, scale(b)), scale(a) + scale(b), areIntegers);
      case DIVIDE -> quotient(x, y);
      case INTEGER_DIVIDE -> of((x - x % y) / y, 0, true);
      case MODULO -> of(x % y, scale, areIntegers);
    };
  }

  /** Null unless the division comes out even. */
  private static @Nullable Numeric quotient(double dividend, double divisor) {
    double units = dividend;
    for (int scale = 0; scale <= DIGITS && Math.abs(units) < LIMIT; scale++) {
      if (units % divisor == 0) {
        return of(units / divisor, scale, false);
      }
      units *= 10;
    }
    return null;
  }

  static @Nullable Numeric round(Numeric number, Rounding rounding, int places) {
    int scale = scale(number);
    if (places < 0) {
      return null;
    }
    // The quotient is never so near to a half, or to a whole number, that it could be taken for it.
    double units = units(number, scale) / power(Math.max(0, scale - places));
    return of(rounding.toWhole(units), Math.min(scale, places), Integers.isInteger(number));
  }
}
