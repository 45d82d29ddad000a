package understudy.xdm.atomic;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.xdm.AtomicType;
import understudy.xdm.Digits;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;

/** An xs:decimal, or an integer of any type that does not fit an {@code int}. */
public final class DecimalValue extends Numeric {
  /** The value times ten to the power of {@link #scale}, for {@link SmallDecimals}; or else NaN. */
  final double units;

  final int scale;

  private final AtomicType type;
  private @Nullable BigDecimal value;
  private double approximation;

  DecimalValue(BigDecimal value, AtomicType type) {
    this(Double.NaN, 0, type);
    this.value = value;
  }

  DecimalValue(double units, int scale, AtomicType type) {
    this.units = units;
    this.scale = scale;
    this.type = type;
    this.approximation = units / SmallDecimals.power(scale);
  }

  public static DecimalValue of(BigDecimal value) {
    return new DecimalValue(value, AtomicType.DECIMAL);
  }

  /** The exact value of a number that is finite. */
  public static BigDecimal exact(Numeric number) {
    if (number instanceof IntegerValue integer) {
      return new BigDecimal(integer.intValue());
    }
    return number instanceof DecimalValue decimal
        ? decimal.value()
        : new BigDecimal(number.doubleValue());
  }

  /** Without an exponent, or zeros at the end of a fraction. */
  public static String plain(BigDecimal value) {
    String text = value.toPlainString();
    int end = text.length();
    if (text.indexOf('.') >= 0) {
      while (text.charAt(end - 1) == '0') {
        end--;
      }
      end -= text.charAt(end - 1) == '.' ? 1 : 0;
    }
    return value.signum() == 0 ? "0" : text.substring(0, end);
  }

  private BigDecimal value() {
    if (value == null) {
      value = BigDecimal.valueOf((long) units, scale);
    }
    return value;
  }

  int signum() {
    return Double.isNaN(units) ? value().signum() : (int) Math.signum(units);
  }

  @Override
  public AtomicType type() {
    return type;
  }

  @Override
  public double doubleValue() {
    if (Double.isNaN(approximation)) {
      approximation = NumberHost.HOST.parse(value().toString());
    }
    return approximation;
  }

  @Override
  public boolean isTrue() {
    return signum() != 0;
  }

  @Override
  public String stringValue() {
    // A double keeps any 15 digits, so those of a small decimal are the shortest that give it.
    return Double.isNaN(units)
        ? plain(value())
        : Digits.of(approximation, NumberHost.SHORTEST).plain();
  }
}
