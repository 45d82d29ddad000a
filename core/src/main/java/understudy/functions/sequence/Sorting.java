package understudy.functions.sequence;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Args;
import understudy.expr.function.Collating;
import understudy.xdm.Atomic;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Comparer;

/** What {@code fn:sort} and {@code array:sort} share. */
final class Sorting {
  private record Keyed(Sequence key, Sequence value) {}

  private Sorting() {}

  /**
   * Sorts the list, stably, by the collation and the key function in the call's later arguments.
   */
  static List<Sequence> sort(List<Sequence> values, Args args) {
    Comparer comparer = Collating.comparer(args, 1);
    List<Keyed> rows = new ArrayList<>(values.size());
    for (Sequence value : values) {
      Sequence key =
          args.count() > 2
              ? HigherOrderFunctions.function(args, 2).call(args.context(), value)
              : value.atomize();
      rows.add(new Keyed(key, value));
    }
    rows.sort((a, b) -> compare(a.key, b.key, comparer));
    for (int i = 0; i < rows.size(); i++) {
      values.set(i, rows.get(i).value);
    }
    return values;
  }

  private static int compare(Sequence a, Sequence b, Comparer comparer) {
    for (int i = 0, shared = Math.min(a.size(), b.size()); i < shared; i++) {
      Atomic x = (Atomic) a.get(i);
      Atomic y = (Atomic) b.get(i);
      // Values without an order, such as names, may still be equal.
      int order = x instanceof StringValue || !comparer.same(x, y) ? comparer.order(x, y) : 0;
      if (order != 0) {
        return order;
      }
    }
    return a.size() - b.size();
  }
}
