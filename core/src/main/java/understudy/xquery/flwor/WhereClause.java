package understudy.xquery.flwor;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr3.Comma;
import understudy.expr3.Conditional;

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
