package understudy.xslt3.context;

import understudy.atomic.Comparer;
import understudy.atomic.GroupKey;
import understudy.xdm.Atomic;
import understudy.xdm.Sequence;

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
