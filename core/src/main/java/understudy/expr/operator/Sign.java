package understudy.expr.operator;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.NumericArithmetic;
import understudy.xdm.atomic.Operation;
import understudy.xdm.types.Coercion;

/** The unary operators {@code -} and {@code +}. */
public record Sign(boolean negates, Expr operand, Location location) implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    Atomic value = Items.optionalAtomic(operand.evaluate(context), "the operand of a sign");
    if (value == null) {
      return Sequence.empty();
    }
    if (Operation.operand(value) instanceof Numeric number) {
      return negates ? NumericArithmetic.negate(number) : number;
    }
    throw new XdmError("XPTY0004", "a sign needs a number, but found " + Coercion.describe(value));
  }

  @Override
  public Shape shape() {
    return operand.shape() == Shape.NUMBER ? Shape.NUMBER : Shape.ANY;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Sign(negates, values[0], location);
  }
}
