package understudy.xdm.atomic;

import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;

/**
 * Compares atomic values as {@code eq} and {@code lt} do, reading untyped ones as strings.
 *
 * @param timezone the implicit one, in minutes east of UTC
 */
public record Comparer(Collation collation, int timezone) {
  /** What {@link #compare} gives when NaN takes part. */
  public static final int UNORDERED = 2;

  private static final int INCOMPARABLE = 3;

  /** Above this, neighbouring integers have the same float. */
  private static final int EXACT_FLOATS = 1 << 24;

  public static boolean isNaN(Atomic value) {
    return value instanceof Numeric number && Double.isNaN(number.doubleValue());
  }

  /** -1, 0, 1 or {@link #UNORDERED}. If no order is asked for, the sign means nothing. */
  public int compare(Atomic a, Atomic b, boolean ordered) {
    int order = tryCompare(a, b, ordered);
    if (order == INCOMPARABLE) {
      throw new XdmError(
          "XPTY0004",
          a.type() == b.type()
              ? "values of " + a.type() + " have no order"
              : "cannot compare the "
                  + a.type()
                  + " "
                  + XdmError.quote(a.stringValue())
                  + " with the "
                  + b.type()
                  + " "
                  + XdmError.quote(b.stringValue()));
    }
    return order;
  }

  /** The order for sorting, in which NaN comes first. */
  public int order(Atomic a, Atomic b) {
    int order = compare(a, b, true);
    return order == UNORDERED ? Boolean.compare(isNaN(b), isNaN(a)) : order;
  }

  /** As {@code eq}, but values that cannot be compared are just unequal. */
  public boolean equal(Atomic a, Atomic b) {
    return tryCompare(a, b, false) == 0;
  }

  /** As {@link #equal}, but NaN is the same as itself. */
  public boolean same(Atomic a, Atomic b) {
    return equal(a, b) || (isNaN(a) && isNaN(b));
  }

  private int tryCompare(Atomic a, Atomic b, boolean ordered) {
    if (a instanceof StringValue && b instanceof StringValue) {
      String x = a.stringValue();
      String y = b.stringValue();
      return ordered ? Integer.signum(collation.compare(x, y)) : collation.equal(x, y) ? 0 : 1;
    }
    if (a instanceof Numeric x && b instanceof Numeric y) {
      return compareNumbers(x, y);
    }
    AtomicType type = a.type().primitive();
    if (type != b.type().primitive()) {
      return INCOMPARABLE;
    }
    if (a instanceof DateTimeValue x && b instanceof DateTimeValue y) {
      if (ordered
          && type != AtomicType.DATE_TIME
          && type != AtomicType.DATE
          && type != AtomicType.TIME) {
        return INCOMPARABLE;
      }
      int order = compareDoubles(x.epochSecond(timezone), y.epochSecond(timezone));
      return order != 0 ? order : x.fraction().compareTo(y.fraction());
    }
    if (a instanceof DurationValue x && b instanceof DurationValue y) {
      if (ordered && (a.type() != b.type() || a.type() == AtomicType.DURATION)) {
        return INCOMPARABLE;
      }
      return x.months() != y.months()
          ? compareDoubles(x.months(), y.months())
          : x.seconds().compareTo(y.seconds());
    }
    if (a instanceof QNameValue x && b instanceof QNameValue y) {
      return ordered ? INCOMPARABLE : x.name().sameAs(y.name()) ? 0 : 1;
    }
    return a instanceof BinaryValue x && b instanceof BinaryValue y
        ? Integer.signum(x.octets().compareTo(y.octets()))
        : Boolean.compare(a.isTrue(), b.isTrue());
  }

  public static int compareNumbers(Numeric a, Numeric b) {
    if (a instanceof IntegerValue x && b instanceof IntegerValue y) {
      return compareDoubles(x.intValue(), y.intValue());
    }
    return switch (NumericArithmetic.commonType(a, b)) {
      case DOUBLE -> compareDoubles(a.doubleValue(), b.doubleValue());
      case FLOAT ->
          compareDoubles(FloatValue.round(a.doubleValue()), FloatValue.round(b.doubleValue()));
      default -> {
        int order = compareDoubles(SmallDecimals.difference(a, b), 0);
        yield order != UNORDERED ? order : DecimalValue.exact(a).compareTo(DecimalValue.exact(b));
      }
    };
  }

  private static int compareDoubles(double a, double b) {
    return a < b ? -1 : a > b ? 1 : a == b ? 0 : UNORDERED;
  }

  /** The same for values that are {@link #same}, unless one is a float too large to be exact. */
  public int hash(Atomic value) {
    if (value instanceof StringValue) {
      return collation.hash(value.stringValue());
    }
    if (value instanceof Numeric number) {
      double exact = number.doubleValue();
      return hash(Math.abs(exact) < EXACT_FLOATS ? FloatValue.round(exact) : exact);
    }
    if (value instanceof DateTimeValue moment) {
      return hash(moment.epochSecond(timezone));
    }
    if (value instanceof DurationValue duration) {
      return duration.months() ^ duration.seconds().intValue();
    }
    return value instanceof QNameValue name
        ? name.name().hashCode()
        : value.stringValue().hashCode();
  }

  private static int hash(double value) {
    if (!Double.isFinite(value)) {
      return 0;
    }
    return value == Math.floor(value)
        ? (int) (value % Integer.MAX_VALUE)
        : Float.floatToRawIntBits((float) value);
  }
}
