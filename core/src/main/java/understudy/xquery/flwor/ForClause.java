package understudy.xquery.flwor;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.For;
import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;

/** The clause {@code for $x allowing empty at $i in source}. */
public record ForClause(int slot, int positionSlot, boolean allowsEmpty, Expr source)
    implements Clause {
  @Override
  public Stage open(Context context, Runnable next) {
    return () -> {
      Sequence items = source.evaluate(context);
      int size = items.size();
      for (int position = size == 0 && allowsEmpty ? 0 : 1; position <= size; position++) {
        context.bind(slot, position == 0 ? items : items.get(position - 1));
        Clause.bind(context, positionSlot, IntegerValue.of(position));
        next.run();
      }
    };
  }

  @Override
  public @Nullable Expr around(Expr result) {
    return isPlain() ? new For(slot, source, result) : null;
  }

  /** Whether it does nothing but bind each item. */
  public boolean isPlain() {
    return positionSlot == NO_SLOT && !allowsEmpty;
  }
}
