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
import understudy.xdm.atomic.Operation;

/** The binary arithmetic operators. */
public record Arithmetic(Expr left, Operation operation, Expr right, Shape shape, Location location)
    implements Located, Strict {
  public static Expr of(Expr left, Operation operation, Expr right, Location location) {
    boolean onNumbers = left.shape() == Shape.NUMBER && right.shape() == Shape.NUMBER;
    return new Arithmetic(left, operation, right, onNumbers ? Shape.NUMBER : Shape.ANY, location);
  }

  @Override
  public Sequence compute(Context context) {
    Atomic a = Items.optionalAtomic(left.evaluate(context), "an operand of arithmetic");
    Atomic b =
        a == null
            ? null
            : Items.optionalAtomic(right.evaluate(context), "an operand of arithmetic");
    if (a instanceof Numeric x && b instanceof Numeric y) {
      return operation.apply(x, y);
    }
    return a == null || b == null
        ? Sequence.empty()
        : operation.apply(a, b, context.environment().timezone());
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {left, right};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Arithmetic(values[0], operation, values[1], shape, location);
  }
}
