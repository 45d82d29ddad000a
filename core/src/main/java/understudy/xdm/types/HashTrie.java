package understudy.xdm.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.atomic.Keys;

/** A persistent hash array mapped trie: a change copies only the path to its entry. */
final class HashTrie {
  static final HashTrie EMPTY = new HashTrie(0, new Object[0]);

  private static final int BITS = 5;

  /** Which of the 32 branches exist. Past the last bit of the hash, the slots are a plain list. */
  private final int branches;

  /** Entries and tries. */
  private final Object[] slots;

  /** A type that every entry was found to fit. After a change, only the new path is checked. */
  private @Nullable MapType passed;

  private MapItem.@Nullable Entry earliest;

  private HashTrie(int branches, Object[] slots) {
    this.branches = branches;
    this.slots = slots;
  }

  MapItem.@Nullable Entry find(Atomic key, int hash) {
    HashTrie trie = this;
    for (int shift = 0; ; shift += BITS) {
      int index = trie.indexOf(key, hash, shift);
      if (index < 0) {
        return null;
      }
      if (trie.slots[index] instanceof MapItem.Entry entry) {
        return entry.hash == hash && Keys.same(entry.key(), key) ? entry : null;
      }
      trie = (HashTrie) trie.slots[index];
    }
  }

  HashTrie with(MapItem.Entry entry, int shift) {
    int index = indexOf(entry.key(), entry.hash, shift);
    if (index < 0) {
      return resized(branches | bit(entry.hash, shift), ~index, entry);
    }
    if (slots[index] instanceof HashTrie child) {
      return replacing(index, child.with(entry, shift + BITS));
    }
    MapItem.Entry old = (MapItem.Entry) slots[index];
    boolean sameKey = old.hash == entry.hash && Keys.same(old.key(), entry.key());
    return replacing(
        index, sameKey ? entry : EMPTY.with(old, shift + BITS).with(entry, shift + BITS));
  }

  /** The entry must be there. */
  HashTrie without(MapItem.Entry entry, int shift) {
    int index = indexOf(entry.key(), entry.hash, shift);
    HashTrie rest =
        slots[index] instanceof HashTrie child ? child.without(entry, shift + BITS) : EMPTY;
    return rest.slots.length > 0
        ? replacing(index, rest)
        : resized(branches & ~bit(entry.hash, shift), index, null);
  }

  boolean fits(MapType type) {
    if (passed != null && passed.implies(type)) {
      return true;
    }
    for (Object slot : slots) {
      if (!(slot instanceof HashTrie child
          ? child.fits(type)
          : type.admits((MapItem.Entry) slot))) {
        return false;
      }
    }
    passed = slots.length == 0 ? null : type;
    return true;
  }

  /** The entry with the lowest rank. There must be one. */
  MapItem.Entry earliest() {
    if (earliest == null) {
      for (Object slot : slots) {
        MapItem.Entry entry =
            slot instanceof HashTrie child ? child.earliest() : (MapItem.Entry) slot;
        earliest = earliest == null || entry.rank < earliest.rank ? entry : earliest;
      }
    }
    return Objects.requireNonNull(earliest);
  }

  void collect(List<MapItem.Entry> entries) {
    for (Object slot : slots) {
      if (slot instanceof HashTrie child) {
        child.collect(entries);
      } else {
        entries.add((MapItem.Entry) slot);
      }
    }
  }

  /** The slot for a key, or the complement of where it would go. */
  private int indexOf(Atomic key, int hash, int shift) {
    if (shift < Integer.SIZE) {
      int bit = bit(hash, shift);
      int index = Integer.bitCount(branches & (bit - 1));
      return (branches & bit) == 0 ? ~index : index;
    }
    for (int i = 0; i < slots.length; i++) {
      if (Keys.same(((MapItem.Entry) slots[i]).key(), key)) {
        return i;
      }
    }
    return ~slots.length;
  }

  private static int bit(int hash, int shift) {
    return 1 << ((hash >>> shift) & 31);
  }

  private HashTrie replacing(int index, Object slot) {
    Object[] copy = slots.clone();
    copy[index] = slot;
    return new HashTrie(branches, copy);
  }

  /** Inserts a slot, or removes one if there is nothing to add. */
  private HashTrie resized(int newBranches, int index, @Nullable Object added) {
    int growth = added == null ? -1 : 1;
    Object[] copy = new Object[slots.length + growth];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = i < index ? slots[i] : i == index && added != null ? added : slots[i - growth];
    }
    return new HashTrie(newBranches, copy);
  }
}
