package understudy.xdm.types;

import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** A value that the lookup operator {@code ?} can look into. */
public interface Keyed {
  Sequence lookup(Atomic key);

  /** The value of {@code ?*}. */
  Sequence lookupAll();

  /** The map or array that this is, or that a host's own kind of value stands for. */
  default Item asItem() {
    return (Item) this;
  }
}
