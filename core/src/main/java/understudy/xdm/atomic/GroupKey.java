package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;

/** Atomic values as the key of a hash table, for finding those that are distinct. */
public final class GroupKey {
  private final Comparer[] comparers;
  private final @Nullable Atomic[] values;

  /** Each value has its comparer. Null stands for the empty sequence. */
  public GroupKey(Comparer[] comparers, @Nullable Atomic... values) {
    this.comparers = comparers;
    this.values = values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof GroupKey key) || key.values.length != values.length) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      Atomic a = values[i];
      Atomic b = key.values[i];
      if (a == null || b == null ? a != b : !comparers[i].same(a, b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < values.length; i++) {
      Atomic value = values[i];
      hash = hash * 31 + (value == null ? 0 : comparers[i].hash(value));
    }
    return hash;
  }
}
