package understudy.xquery.flwor;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.Let;

/** The clause {@code let $x := value}. */
public record LetClause(int slot, Expr value) implements Clause {
  @Override
  public Stage open(Context context, Runnable next) {
    return () -> {
      context.bind(slot, value.evaluate(context));
      next.run();
    };
  }

  @Override
  public Expr around(Expr result) {
    return new Let(slot, value, result);
  }
}
