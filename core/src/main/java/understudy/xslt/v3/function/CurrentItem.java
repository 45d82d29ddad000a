package understudy.xslt.v3.function;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.Sequence;
import understudy.xslt.syntax.XsltFunctions;

/** {@code current()}, which predicates call too often for it to be an ordinary function. */
record CurrentItem() implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return XsltFunctions.current(context);
  }

  @Override
  public int dependencies() {
    return Depends.CURRENT;
  }
}
