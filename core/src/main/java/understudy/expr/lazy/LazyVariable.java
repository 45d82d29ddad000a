package understudy.expr.lazy;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.Variable;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Sequence;

/** A reference to a slot that may hold a {@link Deferred} value. */
public record LazyVariable(int slot, Shape shape, int dependencies) implements Variable, Stepwise {
  @Override
  public Sequence evaluate(Context context) {
    Sequence value = context.local(slot);
    if (value instanceof Deferred deferred) {
      value = deferred.force();
      context.bind(slot, value);
    }
    return value;
  }

  /** Reading the slot as it is tells a cache enough, and forces nothing. */
  @Override
  public Expr[] operands() {
    return new Expr[] {new LocalVariable(slot, Shape.ANY)};
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    return (context, machine) -> {
      if (context.local(slot) instanceof Deferred deferred) {
        deferred.force(machine);
      } else {
        machine.give(context.local(slot));
      }
    };
  }
}
