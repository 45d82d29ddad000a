package understudy.expr.type;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Strict;
import understudy.xdm.types.SequenceType;

/** The expression {@code operand instance of type}. */
public record InstanceOf(Expr operand, SequenceType type) implements BooleanExpr, Strict {
  @Override
  public boolean isTrue(Context context) {
    return type.matches(operand.evaluate(context));
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new InstanceOf(values[0], type);
  }
}
