package understudy.xdm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sequence that grows at its end. Once it is handed out as a value, nobody changes it. */
public final class ItemBuffer extends Sequence implements ItemSink {
  private static final Item[] NO_ITEMS = {};
  static final Sequence EMPTY = new ItemBuffer();

  private Item[] items = NO_ITEMS;
  private int size;

  /** The last run of items that passed a test, so that each call need not check them again. */
  private @Nullable Passed passed;

  private record Passed(ItemTest test, int start, int end) {}

  public ItemBuffer() {}

  ItemBuffer(int capacity) {
    items = new Item[capacity];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Item get(int index) {
    return items[index];
  }

  public void add(Item item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  private void grow() {
    Item[] larger = new Item[size * 2 + 4];
    for (int i = 0; i < size; i++) {
      larger[i] = items[i];
    }
    items = larger;
  }

  public void addAll(Sequence more) {
    for (int i = 0, count = more.size(); i < count; i++) {
      add(more.get(i));
    }
  }

  @Override
  public boolean accept(Node node) {
    if (size == items.length) {
      grow();
    }
    items[size++] = node;
    return true;
  }

  @Override
  public boolean take(Item item) {
    add(item);
    return true;
  }

  @Override
  public @Nullable Item firstMisfit(ItemTest test, int start, int end) {
    Passed known = passed;
    if (known != null && known.start <= start && end <= known.end && known.test.implies(test)) {
      return null;
    }
    Item misfit = super.firstMisfit(test, start, end);
    if (misfit == null && end - start > Rope.SHORT / 4) {
      passed = new Passed(test, start, end);
    }
    return misfit;
  }

  /** Sorts nodes into document order and drops duplicates. */
  public ItemBuffer inDocumentOrder() {
    int sorted = 1;
    while (sorted < size && compare(items[sorted - 1], items[sorted]) < 0) {
      sorted++;
    }
    if (sorted < size) {
      Arrays.sort(items, 0, size, ItemBuffer::compare);
      int kept = 1;
      for (int i = 1; i < size; i++) {
        if (!items[i].equals(items[kept - 1])) {
          items[kept++] = items[i];
        }
      }
      size = kept;
    }
    return this;
  }

  private static int compare(Item a, Item b) {
    return ((Node) a).compareOrder((Node) b);
  }
}
