package understudy.xdm;

/** An xs:string. Its subclasses are the other types whose value is a string. */
public class StringValue extends Atomic {
  public static final StringValue EMPTY = new StringValue("");

  private final String value;

  protected StringValue(String value) {
    this.value = value;
  }

  public static StringValue of(String value) {
    return new StringValue(value);
  }

  @Override
  public AtomicType type() {
    return AtomicType.STRING;
  }

  @Override
  public final String stringValue() {
    return value;
  }

  @Override
  public final boolean isTrue() {
    return !value.isEmpty();
  }
}
