package understudy.xdm.tree;

import understudy.xdm.Receiver;
import understudy.xdm.Sequence;

/** A receiver that makes a value of what it is given. */
public interface Collector extends Receiver {
  Sequence finish();
}
