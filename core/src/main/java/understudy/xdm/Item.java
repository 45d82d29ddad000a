package understudy.xdm;

/** A node, an atomic value or a function. */
public abstract class Item extends Sequence {
  @Override
  public final int size() {
    return 1;
  }

  @Override
  public final Item get(int index) {
    return this;
  }

  @Override
  public final Item first() {
    return this;
  }

  @Override
  public boolean isTrue() {
    throw new XdmError("FORG0006", describe() + " is neither true nor false");
  }

  @Override
  public abstract Sequence atomize();

  public abstract String stringValue();

  /** Adds this item to the content of a node under construction. */
  public abstract void writeTo(Receiver out);

  /** How an error message names this item. */
  public abstract String describe();
}
