package understudy.bridge.compiler.library;

import java.util.Comparator;

/** The stable {@code Arrays.sort}. It takes one comparison for each item of an ordered run. */
public final class MergeSort {
  private MergeSort() {}

  public static void sort(Object[] items, Comparator<Object> order) {
    sort(items, 0, items.length, order);
  }

  public static <T> void sort(T[] items, int from, int to, Comparator<? super T> order) {
    sort(items, from, to, order, new Object[(to - from) >> 1]);
  }

  @SuppressWarnings("unchecked") // The spare array holds only some of the items.
  private static <T> void sort(
      T[] items, int from, int to, Comparator<? super T> order, Object[] spare) {
    int half = (to - from) >> 1;
    if (half == 0) {
      return;
    }
    int right = from + half;
    sort(items, from, right, order, spare);
    sort(items, right, to, order, spare);
    if (order.compare(items[right - 1], items[right]) <= 0) {
      return;
    }
    for (int i = 0; i < half; i++) {
      spare[i] = items[from + i];
    }
    for (int left = 0, next = from; left < half; next++) {
      boolean takesRight = right < to && order.compare((T) spare[left], items[right]) > 0;
      items[next] = takesRight ? items[right++] : (T) spare[left++];
    }
  }
}
