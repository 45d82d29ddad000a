package understudy.xquery.flwor;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.Conditional;
import understudy.expr.sequence.Comma;

/** The clause {@code where test}. */
public record WhereClause(Expr test) implements Clause {
  @Override
  public Stage open(Context context, Runnable next) {
    return () -> {
      if (test.isTrue(context)) {
        next.run();
      }
    };
  }

  @Override
  public Expr around(Expr result) {
    return new Conditional(test, result, Comma.EMPTY);
  }
}
