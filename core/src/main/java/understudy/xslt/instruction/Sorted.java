package understudy.xslt.instruction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** The items of an expression, in the order of some {@code xsl:sort} keys. Sorting is stable. */
public record Sorted(Expr select, List<SortKey> keys) implements Expr {
  /** One {@code xsl:sort}. */
  public interface SortKey {
    /**
     * Orders the indexes from 0 to {@code size}.
     *
     * @param focusAt gives the context in which an index's key is to be evaluated
     */
    Comparator<Integer> order(int size, Context outer, IntFunction<Context> focusAt);
  }

  @Override
  public Sequence evaluate(Context context) {
    Sequence items = select.evaluate(context);
    int size = items.size();
    Context focus = context.copy();
    ItemBuffer sorted = new ItemBuffer();
    for (int index :
        indexes(keys, size, context, i -> focus.focusCurrent(items.get(i), i + 1, size))) {
      sorted.add(items.get(index));
    }
    return sorted;
  }

  public static Integer[] indexes(
      List<SortKey> keys, int size, Context outer, IntFunction<Context> focusAt) {
    Comparator<Integer> order = null;
    for (SortKey key : keys) {
      Comparator<Integer> next = key.order(size, outer, focusAt);
      order = order == null ? next : order.thenComparing(next);
    }
    Integer[] indexes = new Integer[size];
    for (int i = 0; i < size; i++) {
      indexes[i] = i;
    }
    if (order != null) {
      Arrays.sort(indexes, order);
    }
    return indexes;
  }
}
