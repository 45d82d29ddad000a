package understudy.expr.type;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.types.SequenceType;

/** The expression {@code operand cast as target}. */
public record Cast(
    Expr operand,
    CastTarget target,
    boolean allowsEmpty,
    StaticContext staticContext,
    Location location)
    implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    return apply(operand.evaluate(context));
  }

  Sequence apply(Sequence value) {
    String role = "the operand of a cast";
    Atomic atomic = allowsEmpty ? Items.optionalAtomic(value, role) : Items.atomic(value, role);
    return atomic == null ? Sequence.empty() : target.cast(atomic, staticContext);
  }

  @Override
  public Shape shape() {
    return allowsEmpty || target.isList() ? Shape.ANY : SequenceType.one(target.type()).shape();
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Cast(values[0], target, allowsEmpty, staticContext, location);
  }
}
