package understudy.expr.path;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;

/** {@code exists()} and {@code empty()}, which look no further than the first item. */
public record Exists(Expr operand, boolean wanted) implements BooleanExpr {
  @Override
  public boolean isTrue(Context context) {
    return (Path.lastStepOf(operand) != null
            ? operand.isTrue(context)
            : operand.first(context) != null)
        == wanted;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }
}
