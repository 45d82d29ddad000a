package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;
import understudy.xdm.XdmError;

/**
 * Arithmetic on numbers (F&amp;O 3.1 §4.2). Integers and decimals are exact, and never overflow.
 */
public final class NumericArithmetic {
  /** The decimal places of a quotient, at the least. They are as many as Saxon's. */
  private static final int QUOTIENT_SCALE = 18;

  private NumericArithmetic() {}

  /** The type that two numbers are promoted to: double, float, decimal or integer. */
  public static AtomicType commonType(Numeric a, Numeric b) {
    if (a instanceof DoubleValue || b instanceof DoubleValue) {
      return AtomicType.DOUBLE;
    }
    if (a instanceof FloatValue || b instanceof FloatValue) {
      return AtomicType.FLOAT;
    }
    return Integers.isInteger(a) && Integers.isInteger(b) ? AtomicType.INTEGER : AtomicType.DECIMAL;
  }

  public static Numeric negate(Numeric number) {
    return apply(number, Operation.MULTIPLY, IntegerValue.of(-1));
  }

  static Numeric apply(Numeric a, Operation operation, Numeric b) {
    if (a instanceof IntegerValue x
        && b instanceof IntegerValue y
        && operation != Operation.DIVIDE) {
      // A double holds the result exactly whenever an int does.
      double result = approximate(x.intValue(), operation, y.intValue());
      if (Math.abs(result) <= Integer.MAX_VALUE) {
        return IntegerValue.of((int) result);
      }
    }
    AtomicType type = commonType(a, b);
    return switch (type) {
      case DOUBLE -> floating(a.doubleValue(), operation, b.doubleValue(), type);
      case FLOAT ->
          floating(
              FloatValue.round(a.doubleValue()),
              operation,
              FloatValue.round(b.doubleValue()),
              type);
      default -> {
        Numeric small = SmallDecimals.apply(a, operation, b, type == AtomicType.INTEGER);
        yield small != null ? small : exact(a, operation, b, type);
      }
    };
  }

  private static double approximate(double a, Operation operation, double b) {
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE, INTEGER_DIVIDE -> a / b;
      case MODULO -> a % b;
    };
  }

  private static Numeric floating(double a, Operation operation, double b, AtomicType type) {
    Numeric result = Casts.floating(approximate(a, operation, b), type);
    if (operation != Operation.INTEGER_DIVIDE) {
      return result;
    }
    if (b == 0) {
      throw divisionByZero();
    }
    if (!Double.isFinite(result.doubleValue())) {
      throw new XdmError(
          "FOAR0002", "'idiv' gives " + result.stringValue() + ", which is not an integer");
    }
    return Integers.truncate(result.doubleValue());
  }

  private static Numeric exact(Numeric left, Operation operation, Numeric right, AtomicType type) {
    BigDecimal a = DecimalValue.exact(left);
    BigDecimal b = DecimalValue.exact(right);
    BigDecimal result =
        switch (operation) {
          case ADD -> a.add(b);
          case SUBTRACT -> a.subtract(b);
          case MULTIPLY -> a.multiply(b);
          case DIVIDE ->
              left instanceof IntegerValue && right instanceof IntegerValue
                  ? a.divide(nonZero(b), QUOTIENT_SCALE, RoundingMode.HALF_DOWN)
                      .stripTrailingZeros()
                  : divide(a, b, QUOTIENT_SCALE);
          case INTEGER_DIVIDE -> quotient(a, b);
          case MODULO -> remainder(a, b);
        };
    boolean isInteger =
        operation == Operation.INTEGER_DIVIDE
            || (type == AtomicType.INTEGER && operation != Operation.DIVIDE);
    return isInteger ? Integers.of(result.toBigInteger()) : DecimalValue.of(result);
  }

  /** To that many places, and more where the dividend is finer than the divisor. */
  static BigDecimal divide(BigDecimal a, BigDecimal b, int places) {
    BigDecimal dividend = a.stripTrailingZeros();
    BigDecimal divisor = nonZero(b).stripTrailingZeros();
    int scale = places + Math.max(0, dividend.scale() - divisor.scale());
    return dividend.divide(divisor, scale, RoundingMode.HALF_DOWN).stripTrailingZeros();
  }

  /** Rounds towards zero. */
  static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    return a.divide(nonZero(b), 0, RoundingMode.DOWN);
  }

  static BigDecimal remainder(BigDecimal a, BigDecimal b) {
    return a.subtract(quotient(a, b).multiply(b));
  }

  private static BigDecimal nonZero(BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw divisionByZero();
    }
    return divisor;
  }

  private static XdmError divisionByZero() {
    return new XdmError("FOAR0001", "division by zero");
  }
}
