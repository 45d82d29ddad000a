package understudy.expr.optimize;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Rewritten;
import understudy.xdm.Sequence;

/** A call of {@code root(.)}, which like {@code /} is the same for all nodes of a tree. */
public record RootOfFocus(Expr original) implements Rewritten {
  @Override
  public Sequence evaluate(Context context) {
    return original.evaluate(context);
  }

  @Override
  public int dependencies() {
    return Depends.ROOT;
  }
}
