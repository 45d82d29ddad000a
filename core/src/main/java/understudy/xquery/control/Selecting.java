package understudy.xquery.control;

import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.function.TailCall;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** {@code switch} and {@code typeswitch}: one branch is picked, and the last is the default. */
public record Selecting(Selector selector, Expr[] branches, Location location)
    implements Branching, Stepwise {
  /** Decides, and binds whatever variable the branch has. */
  public interface Selector {
    int select(Context context);
  }

  @Override
  public Sequence evaluate(Context context) {
    try {
      return branches[selector.select(context)].evaluate(context);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Expr inTailPosition() {
    Expr[] marked = new Expr[branches.length];
    for (int i = 0; i < marked.length; i++) {
      marked[i] = TailCall.mark(branches[i]);
    }
    return new Selecting(selector, marked, location);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan[] plans = Plans.ofEach(branches, branch -> Plans.of(branch, isFirstEnough));
    return (context, machine) -> machine.become(plans[select(context)], context);
  }

  private int select(Context context) {
    try {
      return selector.select(context);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }
}
