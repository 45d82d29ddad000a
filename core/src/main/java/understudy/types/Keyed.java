package understudy.types;

import understudy.xdm.Atomic;
import understudy.xdm.Sequence;

/** An item that the lookup operator {@code ?} can look into. */
public interface Keyed {
  Sequence lookup(Atomic key);

  /** The value of {@code ?*}. */
  Sequence lookupAll();
}
