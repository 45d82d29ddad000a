package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Numeric;
import understudy.xdm.XdmError;

/** Arithmetic on durations, dates and times (F&amp;O 3.1 §8.4, §9.7). */
final class TemporalArithmetic {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private static final int QUOTIENT_SCALE = 20;

  private TemporalArithmetic() {}

  /** Null if the operator does not take these types. */
  static @Nullable Atomic apply(Atomic a, Operation operation, Atomic b, int timezone) {
    if (a instanceof DateTimeValue moment) {
      return onMoment(moment, operation, b, timezone);
    }
    if (a instanceof DurationValue duration && a.type() != AtomicType.DURATION) {
      return onDuration(duration, operation, b, timezone);
    }
    return a instanceof Numeric && b instanceof DurationValue && operation == Operation.MULTIPLY
        ? apply(b, operation, a, timezone)
        : null;
  }

  private static @Nullable Atomic onMoment(
      DateTimeValue moment, Operation operation, Atomic other, int timezone) {
    AtomicType type = moment.type().primitive();
    boolean subtracts = operation == Operation.SUBTRACT;
    if ((type != AtomicType.DATE_TIME && type != AtomicType.DATE && type != AtomicType.TIME)
        || (!subtracts && operation != Operation.ADD)) {
      return null;
    }
    if (subtracts && other instanceof DateTimeValue earlier && other.type().primitive() == type) {
      BigDecimal whole =
          new BigDecimal(moment.epochSecond(timezone) - earlier.epochSecond(timezone));
      return DurationValue.ofSeconds(whole.add(moment.fraction()).subtract(earlier.fraction()));
    }
    if (!(other instanceof DurationValue duration) || other.type() == AtomicType.DURATION) {
      return null;
    }
    if (other.type() == AtomicType.DAY_TIME_DURATION) {
      return moment.plusSeconds(subtracts ? duration.seconds().negate() : duration.seconds());
    }
    return type == AtomicType.TIME
        ? null
        : moment.plusMonths(subtracts ? -duration.months() : duration.months());
  }

  private static @Nullable Atomic onDuration(
      DurationValue duration, Operation operation, Atomic other, int timezone) {
    if (other instanceof DateTimeValue moment) {
      return operation == Operation.ADD ? onMoment(moment, operation, duration, timezone) : null;
    }
    if (other instanceof Numeric factor) {
      return operation == Operation.MULTIPLY || operation == Operation.DIVIDE
          ? like(duration, scaled(length(duration), operation, factor))
          : null;
    }
    if (other.type() != duration.type()) {
      return null;
    }
    BigDecimal a = length(duration);
    BigDecimal b = length((DurationValue) other);
    return switch (operation) {
      case ADD -> like(duration, a.add(b));
      case SUBTRACT -> like(duration, a.subtract(b));
      case DIVIDE -> DecimalValue.of(NumericArithmetic.divide(a, b, QUOTIENT_SCALE));
      default -> null;
    };
  }

  private static BigDecimal scaled(BigDecimal length, Operation operation, Numeric factor) {
    double value = factor.doubleValue();
    if (Double.isNaN(value)) {
      throw new XdmError("FOCA0005", "a duration cannot be scaled by NaN");
    }
    if (operation == Operation.MULTIPLY ? Double.isInfinite(value) : value == 0) {
      throw new XdmError("FODT0002", "the duration would be infinite");
    }
    if (Double.isInfinite(value) || length.signum() == 0) {
      return BigDecimal.ZERO;
    }
    // The digits that a double is written with, so that 2.1e0 scales as 2.1 does.
    BigDecimal exact = new BigDecimal(factor.stringValue());
    return operation == Operation.MULTIPLY
        ? length.multiply(exact)
        : NumericArithmetic.divide(length, exact, QUOTIENT_SCALE);
  }

  private static BigDecimal length(DurationValue duration) {
    return duration.type() == AtomicType.YEAR_MONTH_DURATION
        ? new BigDecimal(duration.months())
        : duration.seconds();
  }

  /** A duration of the same type. Seconds are kept to the nanosecond. */
  private static DurationValue like(DurationValue duration, BigDecimal length) {
    return duration.type() == AtomicType.YEAR_MONTH_DURATION
        ? DurationValue.ofMonths(length.add(HALF).setScale(0, RoundingMode.FLOOR))
        : DurationValue.ofSeconds(
            length.scale() > 9 ? length.setScale(9, RoundingMode.HALF_UP) : length);
  }
}
