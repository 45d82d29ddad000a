package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** A call of a function that a query declares. */
public record UserCall(UserFunction function, Expr[] arguments, boolean isTail, Location location)
    implements Stepwise {
  @Override
  public Sequence evaluate(Context context) {
    try {
      Context frame = frame(arguments, context);
      return isTail ? new TailCall(function, frame, location) : function.run(frame);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  private Context frame(Expr[] given, Context context) {
    Context frame = function.frame(context).focusCurrent(null, 0, 0);
    for (int i = 0; i < given.length; i++) {
      frame.bind(i, function.argument(i, given[i], context));
    }
    return frame;
  }

  @Override
  public int dependencies() {
    return Depends.OTHER | Depends.CALLS | Depends.ofAll(arguments);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    return Plans.after(
        arguments,
        (values, context, machine) -> {
          machine.awaitAt(location, machine::give);
          Context frame = frame(values, context);
          if (isTail) {
            machine.give(new TailCall(function, frame, location));
          } else {
            function.start(frame, machine);
          }
        });
  }
}
