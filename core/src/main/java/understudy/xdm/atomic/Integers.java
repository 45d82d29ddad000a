package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;

/**
 * Makes integers: an {@link IntegerValue} whenever it will do, otherwise a {@link DecimalValue}.
 */
public final class Integers {
  private Integers() {}

  public static Numeric of(BigInteger value) {
    return value.bitLength() < Integer.SIZE
        ? IntegerValue.of(value.intValue())
        : new DecimalValue(new BigDecimal(value), AtomicType.INTEGER);
  }

  /** The whole part of a finite double. */
  public static Numeric truncate(double value) {
    return Math.abs(value) <= Integer.MAX_VALUE
        ? IntegerValue.of((int) value)
        : of(new BigDecimal(value).toBigInteger());
  }

  public static boolean isInteger(Atomic value) {
    return value instanceof IntegerValue || value.type().isSubtypeOf(AtomicType.INTEGER);
  }

  /** An xs:integer as a value of a derived type; null if it is outside that type's range. */
  static @Nullable Numeric restrict(Numeric integer, AtomicType type) {
    if (type == AtomicType.INTEGER) {
      return integer;
    }
    BigDecimal value = DecimalValue.exact(integer);
    if (!isInRange(value.signum(), value.toBigInteger().bitLength(), type)) {
      return null;
    }
    if (!(integer instanceof IntegerValue small)) {
      return new DecimalValue(value, type);
    }
    return new IntegerValue(small.intValue()) {
      @Override
      public AtomicType type() {
        return type;
      }
    };
  }

  private static boolean isInRange(int sign, int bits, AtomicType type) {
    return switch (type) {
      case NON_POSITIVE_INTEGER -> sign <= 0;
      case NEGATIVE_INTEGER -> sign < 0;
      case POSITIVE_INTEGER -> sign > 0;
      case LONG -> bits < 64;
      case INT -> bits < 32;
      case SHORT -> bits < 16;
      case BYTE -> bits < 8;
      case UNSIGNED_LONG -> sign >= 0 && bits <= 64;
      case UNSIGNED_INT -> sign >= 0 && bits <= 32;
      case UNSIGNED_SHORT -> sign >= 0 && bits <= 16;
      case UNSIGNED_BYTE -> sign >= 0 && bits <= 8;
      default -> sign >= 0;
    };
  }
}
