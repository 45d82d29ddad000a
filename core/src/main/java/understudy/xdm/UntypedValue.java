package understudy.xdm;

/** An xs:untypedAtomic: what atomizing an element, an attribute or a text gives. */
public final class UntypedValue extends StringValue {
  public UntypedValue(String value) {
    super(value);
  }

  @Override
  public AtomicType type() {
    return AtomicType.UNTYPED_ATOMIC;
  }
}
