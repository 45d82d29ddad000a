package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/**
 * A run of another sequence's items, which makes cheap the two things that recursive functions do:
 * taking the tail, and adding to the end.
 */
public final class Slice extends Sequence {
  /** Below this size a copy is as cheap as a view, and keeps nothing else alive. */
  private static final int SHORT = 8;

  private final Sequence base;
  private final int start;
  private final int size;

  /** The base, if only slices refer to it, so that it may grow behind their ends. */
  private final @Nullable ItemBuffer growable;

  private Slice(Sequence base, int start, int size, @Nullable ItemBuffer growable) {
    this.base = base;
    this.start = start;
    this.size = size;
    this.growable = growable;
  }

  /** The items from {@code from} up to {@code to}, counted from zero, as far as they exist. */
  public static Sequence of(Sequence items, int from, int to) {
    int start = Math.max(from, 0);
    int end = Math.min(to, items.size());
    if (end <= start) {
      return empty();
    }
    int size = end - start;
    if (size == 1 || size == items.size()) {
      return size == 1 ? items.get(start) : items;
    }
    if (items instanceof IntegerRange range) {
      return IntegerRange.of(range.start() + start, size);
    }
    return items instanceof Slice slice
        ? new Slice(slice.base, slice.start + start, size, slice.growable)
        : new Slice(items, start, size, null);
  }

  /** One sequence after another. A result that is added to again and again is not copied. */
  public static Sequence concat(Sequence first, Sequence second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    if (first instanceof Slice slice
        && slice.growable != null
        && slice.start + slice.size == slice.growable.size()) {
      slice.growable.addAll(second);
      return new Slice(slice.base, slice.start, slice.size + second.size(), slice.growable);
    }
    ItemBuffer items = new ItemBuffer();
    items.addAll(first);
    items.addAll(second);
    return items.size() < SHORT ? items : new Slice(items, 0, items.size(), items);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Item get(int index) {
    return base.get(start + index);
  }
}
