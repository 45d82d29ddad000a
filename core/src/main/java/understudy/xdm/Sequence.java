package understudy.xdm;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The value of any expression. An item is the sequence of itself alone. */
public abstract class Sequence implements Iterable<Item> {
  public static Sequence empty() {
    return ItemBuffer.EMPTY;
  }

  public static Sequence ofNullable(@Nullable Item item) {
    return item == null ? empty() : item;
  }

  public abstract int size();

  /** The item at a zero-based index. */
  public abstract Item get(int index);

  public final boolean isEmpty() {
    return size() == 0;
  }

  public @Nullable Item first() {
    return isEmpty() ? null : get(0);
  }

  /** The items from {@code from} up to {@code to}, counted from zero, as far as they exist. */
  public final Sequence slice(int from, int to) {
    int start = Math.max(from, 0);
    int end = Math.min(to, size());
    if (end - start < 2 || end < start) {
      return start < end ? get(start) : empty();
    }
    return end - start == size() ? this : part(start, end);
  }

  /** Two or more of the items, but not all. Nothing is copied. */
  protected Sequence part(int start, int end) {
    return new Slice(this, start, end - start);
  }

  /** The first item from {@code start} up to {@code end} that fails a test. */
  public @Nullable Item firstMisfit(ItemTest test, int start, int end) {
    for (int i = start; i < end; i++) {
      Item item = get(i);
      if (!test.matches(item)) {
        return item;
      }
    }
    return null;
  }

  /** The effective boolean value (XPath 3.1 §2.4.3). */
  public boolean isTrue() {
    if (isEmpty()) {
      return false;
    }
    Item first = get(0);
    if (size() == 1 || first instanceof Node) {
      return first.isTrue();
    }
    throw new XdmError("FORG0006", "a sequence of " + size() + " values is neither true nor false");
  }

  /** A sequence of {@link Atomic} values only. */
  public Sequence atomize() {
    ItemBuffer values = new ItemBuffer();
    for (int i = 0; i < size(); i++) {
      values.addAll(get(i).atomize());
    }
    return values;
  }

  @Override
  public final Iterator<Item> iterator() {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return index < size();
      }

      @Override
      public Item next() {
        return get(index++);
      }
    };
  }
}
