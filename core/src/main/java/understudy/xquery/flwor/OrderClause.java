package understudy.xquery.flwor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.lazy.Deferred;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;

/**
 * The clause {@code order by}. It is always stable.
 *
 * @param variables those of the tuple, which are put aside for sorting
 */
public record OrderClause(List<Key> keys, LocalVariable[] variables, Location location)
    implements Clause {
  /** One thing to sort by. */
  public record Key(
      Expr value, boolean isDescending, boolean isEmptyGreatest, Collation collation) {
    int compare(@Nullable Atomic a, @Nullable Atomic b, Comparer comparer) {
      int order = a == null || b == null ? Comparer.UNORDERED : comparer.compare(a, b, true);
      if (order == Comparer.UNORDERED) {
        order = isEmptyGreatest ? oddness(a) - oddness(b) : oddness(b) - oddness(a);
      }
      return isDescending ? -order : order;
    }

    /** NaN lies between the empty sequence and all other values. */
    private static int oddness(@Nullable Atomic value) {
      return value == null ? 2 : Comparer.isNaN(value) ? 1 : 0;
    }
  }

  private record Row(@Nullable Atomic[] keys, Sequence[] tuple) {}

  @Override
  public Stage open(Context context, Runnable next) {
    List<Row> rows = new ArrayList<>();
    return new Stage() {
      @Override
      public void accept() {
        @Nullable Atomic[] values = new Atomic[keys.size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = Items.optionalAtomic(keys.get(i).value.evaluate(context), "a sort key");
        }
        Sequence[] tuple = new Sequence[variables.length];
        for (int i = 0; i < tuple.length; i++) {
          tuple[i] = Deferred.kept(variables[i].evaluate(context));
        }
        rows.add(new Row(values, tuple));
      }

      @Override
      public void finish() {
        sort(rows, context.environment().timezone());
        for (Row row : rows) {
          for (int i = 0; i < variables.length; i++) {
            context.bind(variables[i].slot(), row.tuple[i]);
          }
          next.run();
        }
      }
    };
  }

  private void sort(List<Row> rows, int timezone) {
    Comparer[] comparers = new Comparer[keys.size()];
    for (int i = 0; i < comparers.length; i++) {
      comparers[i] = new Comparer(keys.get(i).collation, timezone);
    }
    try {
      rows.sort(
          (a, b) -> {
            int order = 0;
            for (int i = 0; order == 0 && i < comparers.length; i++) {
              order = keys.get(i).compare(a.keys[i], b.keys[i], comparers[i]);
            }
            return order;
          });
    } catch (XdmError incomparable) {
      throw incomparable.at(location);
    }
  }
}
