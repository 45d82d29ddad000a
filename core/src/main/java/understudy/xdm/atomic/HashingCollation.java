package understudy.xdm.atomic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Gives hash codes to a collation that can only compare: a string has that of the first one which
 * was equal to it. It keeps those, so it must not outlive its table.
 */
final class HashingCollation implements Collation {
  private final Collation order;
  private final List<String> sorted = new ArrayList<>();

  HashingCollation(Collation order) {
    this.order = order;
  }

  @Override
  public int compare(String a, String b) {
    return order.compare(a, b);
  }

  @Override
  public int hash(String text) {
    int index = Collections.binarySearch(sorted, text, order::compare);
    if (index < 0) {
      index = -index - 1;
      sorted.add(index, text);
    }
    return sorted.get(index).hashCode();
  }
}
