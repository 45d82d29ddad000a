package understudy.xdm;

/** An xs:integer that fits an {@code int}, as positions, counts and nearly all others do. */
public class IntegerValue extends Numeric {
  private final int value;

  protected IntegerValue(int value) {
    this.value = value;
  }

  public static IntegerValue of(int value) {
    return new IntegerValue(value);
  }

  @Override
  public AtomicType type() {
    return AtomicType.INTEGER;
  }

  public final int intValue() {
    return value;
  }

  @Override
  public final double doubleValue() {
    return value;
  }

  @Override
  public final String stringValue() {
    return Integer.toString(value);
  }
}
