package understudy.xquery.flwor;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;

/**
 * The clauses {@code for tumbling window} and {@code for sliding window} (XQuery 3.1 §3.12.4).
 *
 * @param needsEnd whether a window whose end is never found is dropped
 */
public record WindowClause(
    boolean slides,
    int slot,
    Expr source,
    Condition start,
    @Nullable Condition end,
    boolean needsEnd)
    implements Clause {
  /** Where a window starts or ends, with the slots of the variables that the test can see. */
  public record Condition(int current, int position, int previous, int next, Expr test) {
    void bind(Sequence items, int index, Context context) {
      Clause.bind(context, current, items.get(index));
      Clause.bind(context, position, IntegerValue.of(index + 1));
      Clause.bind(context, previous, items.slice(index - 1, index));
      Clause.bind(context, next, items.slice(index + 1, index + 2));
    }

    /** The first index from one on where the test holds; the number of items if there is none. */
    int find(Sequence items, int from, Context context) {
      for (int index = from; index < items.size(); index++) {
        bind(items, index, context);
        if (test.isTrue(context)) {
          return index;
        }
      }
      return items.size();
    }
  }

  @Override
  public Stage open(Context context, Runnable next) {
    return () -> {
      Sequence items = source.evaluate(context);
      int first = start.find(items, 0, context);
      while (first < items.size()) {
        int last =
            end == null
                ? start.find(items, first + 1, context) - 1
                : end.find(items, first, context);
        if (last < items.size() || !needsEnd) {
          bind(items, first, Math.min(last, items.size() - 1), context);
          next.run();
        }
        first = start.find(items, (slides ? first : last) + 1, context);
      }
    };
  }

  private void bind(Sequence items, int first, int last, Context context) {
    start.bind(items, first, context);
    if (end != null) {
      end.bind(items, last, context);
    }
    context.bind(slot, items.slice(first, last + 1));
  }
}
