package understudy.xdm.atomic;

import understudy.host.NumberHost;
import understudy.xdm.AtomicType;
import understudy.xdm.Digits;
import understudy.xdm.Numeric;

/** An xs:float. */
public final class FloatValue extends Numeric {
  private final double value;

  private FloatValue(double value) {
    this.value = value;
  }

  public static FloatValue of(double value) {
    return new FloatValue(round(value));
  }

  /** The nearest float. JavaScript has only doubles, so a cast alone might not round. */
  static double round(double value) {
    return Float.intBitsToFloat(Float.floatToRawIntBits((float) value));
  }

  @Override
  public AtomicType type() {
    return AtomicType.FLOAT;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  /** The fewest digits after the first that read back as this float. */
  public int fractionDigits() {
    int digits = 0;
    while (Double.isFinite(value)
        && round(NumberHost.HOST.parse(NumberHost.HOST.exponential(value, digits))) != value) {
      digits++;
    }
    return digits;
  }

  @Override
  public String stringValue() {
    return Digits.canonical(value, fractionDigits());
  }
}
