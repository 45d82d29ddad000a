package understudy.xquery.flwor;

import understudy.expr.Context;
import understudy.xdm.IntegerValue;

/** The clause {@code count $n}. */
public record CountClause(int slot) implements Clause {
  @Override
  public Stage open(Context context, Runnable next) {
    int[] count = {0};
    return () -> {
      context.bind(slot, IntegerValue.of(++count[0]));
      next.run();
    };
  }
}
