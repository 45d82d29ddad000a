package understudy.xdm;

import java.util.Arrays;

/** A sequence that grows at its end. Once it is handed out as a value, nobody changes it. */
public final class ItemBuffer extends Sequence implements NodeSink {
  private static final Item[] NO_ITEMS = {};
  static final Sequence EMPTY = new ItemBuffer();

  private Item[] items = NO_ITEMS;
  private int size;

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
      Item[] larger = new Item[size * 2 + 4];
      for (int i = 0; i < size; i++) {
        larger[i] = items[i];
      }
      items = larger;
    }
    items[size++] = item;
  }

  public void addAll(Sequence more) {
    for (int i = 0, count = more.size(); i < count; i++) {
      add(more.get(i));
    }
  }

  @Override
  public boolean accept(Node node) {
    add(node);
    return true;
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
