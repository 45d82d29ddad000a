package understudy.atomic;

import java.math.BigDecimal;
import understudy.host.NumberHost;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;

/** An xs:decimal, or an integer of any type that does not fit an {@code int}. */
public final class DecimalValue extends Numeric {
  private final BigDecimal value;
  private final AtomicType type;
  private double approximation = Double.NaN;

  DecimalValue(BigDecimal value, AtomicType type) {
    this.value = value;
    this.type = type;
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
        ? decimal.value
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

  @Override
  public AtomicType type() {
    return type;
  }

  @Override
  public double doubleValue() {
    if (Double.isNaN(approximation)) {
      approximation = NumberHost.HOST.parse(value.toString());
    }
    return approximation;
  }

  @Override
  public boolean isTrue() {
    return value.signum() != 0;
  }

  @Override
  public String stringValue() {
    return plain(value);
  }
}
