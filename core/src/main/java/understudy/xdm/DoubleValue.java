package understudy.xdm;

import understudy.host.NumberHost;

/** An xs:double. */
public final class DoubleValue extends Numeric {
  private final double value;

  private DoubleValue(double value) {
    this.value = value;
  }

  public static DoubleValue of(double value) {
    return new DoubleValue(value);
  }

  @Override
  public AtomicType type() {
    return AtomicType.DOUBLE;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public String stringValue() {
    return Digits.canonical(value, NumberHost.SHORTEST);
  }
}
