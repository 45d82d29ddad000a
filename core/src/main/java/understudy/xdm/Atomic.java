package understudy.xdm;

/** An atomic value. XPath 1.0 needs only the kinds in this package. */
public abstract class Atomic extends Item {
  public abstract AtomicType type();

  @Override
  public final Atomic atomize() {
    return this;
  }

  @Override
  public final void writeTo(Receiver out) {
    out.atomic(this);
  }

  @Override
  public String describe() {
    return "the value " + XdmError.quote(stringValue());
  }
}
