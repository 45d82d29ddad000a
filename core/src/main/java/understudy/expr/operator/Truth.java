package understudy.expr.operator;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Strict;

/** {@code boolean()} and {@code not()}. */
public record Truth(Expr operand, boolean wanted) implements BooleanExpr, Strict {
  @Override
  public boolean isTrue(Context context) {
    return operand.isTrue(context) == wanted;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Truth(values[0], wanted);
  }
}
