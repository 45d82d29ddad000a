package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.Sequence;

/** The first item of an operand, which is evaluated no further than it must be. */
public record Head(Expr operand) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return Sequence.ofNullable(operand.first(context));
  }

  @Override
  public Shape shape() {
    Shape shape = operand.shape();
    return shape.isNodes() ? Shape.NODE : shape;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }
}
