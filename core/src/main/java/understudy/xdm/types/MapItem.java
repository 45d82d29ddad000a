package understudy.xdm.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Keys;

/** An immutable map. Its entries keep the order in which their keys were first added. */
public final class MapItem extends FunctionItem implements Keyed {
  public static final MapItem EMPTY = new MapItem(HashTrie.EMPTY, 0, 0, 0);

  private static final FunctionType TYPE = MapType.ANY_MAP.asFunction();

  /** A key and its value. */
  public static final class Entry {
    private final Atomic key;
    private final Sequence value;
    final int hash;
    final int rank;

    private Entry(Atomic key, Sequence value, int hash, int rank) {
      this.key = key;
      this.value = value;
      this.hash = hash;
      this.rank = rank;
    }

    public Atomic key() {
      return key;
    }

    public Sequence value() {
      return value;
    }
  }

  private final HashTrie trie;
  private final int count;
  private final int firstRank;
  private final int nextRank;
  private @Nullable List<Entry> entries;

  private MapItem(HashTrie trie, int count, int firstRank, int nextRank) {
    this.trie = trie;
    this.count = count;
    this.firstRank = firstRank;
    this.nextRank = nextRank;
  }

  /** The number of entries; {@link #size} is that of the sequence, which is one. */
  public int count() {
    return count;
  }

  /** Null if there is no such key. */
  public @Nullable Sequence get(Atomic key) {
    Entry entry = trie.find(key, Keys.hash(key));
    return entry == null ? null : entry.value;
  }

  public @Nullable Sequence get(String key) {
    return get(StringValue.of(key));
  }

  public MapItem put(Atomic key, Sequence value) {
    int hash = Keys.hash(key);
    Entry old = trie.find(key, hash);
    return old == null
        ? new MapItem(
            trie.with(new Entry(key, value, hash, nextRank), 0), count + 1, firstRank, nextRank + 1)
        : new MapItem(
            trie.with(new Entry(key, value, hash, old.rank), 0), count, firstRank, nextRank);
  }

  public MapItem put(String key, Sequence value) {
    return put(StringValue.of(key), value);
  }

  /** As {@link #put}, but the entry comes before all others. */
  public MapItem putFirst(Atomic key, Sequence value) {
    int hash = Keys.hash(key);
    int added = trie.find(key, hash) == null ? 1 : 0;
    return new MapItem(
        trie.with(new Entry(key, value, hash, firstRank - 1), 0),
        count + added,
        firstRank - 1,
        nextRank);
  }

  boolean fits(MapType type) {
    return trie.fits(type);
  }

  public MapItem remove(Atomic key) {
    Entry old = trie.find(key, Keys.hash(key));
    return old == null ? this : new MapItem(trie.without(old, 0), count - 1, firstRank, nextRank);
  }

  /** The caller must not change the list. */
  public List<Entry> entries() {
    if (entries == null) {
      List<Entry> all = new ArrayList<>(count);
      trie.collect(all);
      entries = count == nextRank - firstRank ? placed(all) : sorted(all);
    }
    return entries;
  }

  /** The keys are put in order only if more than the first is read, as a work list is not. */
  public Sequence keys() {
    return new Sequence() {
      @Override
      public int size() {
        return count;
      }

      @Override
      public Item get(int index) {
        return (index == 0 && entries == null ? trie.earliest() : entries().get(index)).key;
      }
    };
  }

  /** Until a key is removed, an entry's rank gives its index. */
  private List<Entry> placed(List<Entry> all) {
    for (int i = 0; i < all.size(); i++) {
      while (all.get(i).rank - firstRank != i) {
        Collections.swap(all, i, all.get(i).rank - firstRank);
      }
    }
    return all;
  }

  private static List<Entry> sorted(List<Entry> all) {
    all.sort((a, b) -> a.rank - b.rank);
    return all;
  }

  @Override
  public Sequence lookup(Atomic key) {
    Sequence value = get(key);
    return value == null ? empty() : value;
  }

  @Override
  public Sequence lookupAll() {
    ItemBuffer values = new ItemBuffer();
    for (Entry entry : entries()) {
      values.addAll(entry.value);
    }
    return values;
  }

  @Override
  public FunctionType type() {
    return TYPE;
  }

  @Override
  boolean hasType(FunctionType wanted) {
    return wanted.passesArgumentsTo(TYPE)
        && wanted.result().min() == 0
        && new MapType(SimpleType.ANY_ATOMIC, wanted.result()).matches(this);
  }

  @Override
  protected Sequence invoke(Context caller, Sequence[] arguments) {
    return lookup((Atomic) arguments[0].get(0));
  }

  @Override
  public String describe() {
    return "a map";
  }
}
