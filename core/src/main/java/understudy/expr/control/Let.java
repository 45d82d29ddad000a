package understudy.expr.control;

import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.function.TailCall;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Sequence;

/** The expression {@code let $x := value return body}. */
public record Let(int slot, Expr value, Expr body) implements Branching, Stepwise {
  @Override
  public Sequence evaluate(Context context) {
    context.bind(slot, value.evaluate(context));
    return body.evaluate(context);
  }

  @Override
  public Expr[] branches() {
    return new Expr[] {body};
  }

  @Override
  public Expr inTailPosition() {
    return new Let(slot, value, TailCall.mark(body));
  }

  @Override
  public Shape shape() {
    return body.shape();
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(value, body);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan bound = Plans.of(value);
    StepPlan rest = Plans.of(body, isFirstEnough);
    return (context, machine) ->
        machine.evaluate(
            bound,
            context,
            result -> {
              context.bind(slot, result);
              machine.become(rest, context);
            });
  }
}
