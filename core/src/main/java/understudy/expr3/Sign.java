package understudy.expr3;

import understudy.atomic.NumericArithmetic;
import understudy.atomic.Operation;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.types.Coercion;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** The unary operators {@code -} and {@code +}. */
public record Sign(boolean negates, Expr operand, Location location) implements Placed {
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
  public int dependencies() {
    return operand.dependencies();
  }
}
