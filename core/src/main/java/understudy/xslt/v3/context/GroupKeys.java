package understudy.xslt.v3.context;

import understudy.xdm.Atomic;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.GroupKey;

/** Makes the key of a hash table from any number of atomic values. */
public final class GroupKeys {
  private GroupKeys() {}

  public static GroupKey of(Sequence atoms, Comparer comparer) {
    Comparer[] comparers = new Comparer[atoms.size()];
    Atomic[] values = new Atomic[atoms.size()];
    for (int i = 0; i < values.length; i++) {
      comparers[i] = comparer;
      values[i] = (Atomic) atoms.get(i);
    }
    return new GroupKey(comparers, values);
  }
}
