package understudy.expr.control;

import org.jspecify.annotations.Nullable;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.function.TailCall;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** The expression {@code if (test) then a else b}. */
public record Conditional(Expr test, Expr then, Expr otherwise) implements Branching, Stepwise {
  private Expr chosen(Context context) {
    return test.isTrue(context) ? then : otherwise;
  }

  @Override
  public Sequence evaluate(Context context) {
    return chosen(context).evaluate(context);
  }

  @Override
  public boolean isTrue(Context context) {
    return chosen(context).isTrue(context);
  }

  @Override
  public @Nullable Item first(Context context) {
    return chosen(context).first(context);
  }

  @Override
  public Expr[] branches() {
    return new Expr[] {then, otherwise};
  }

  @Override
  public Expr inTailPosition() {
    return new Conditional(test, TailCall.mark(then), TailCall.mark(otherwise));
  }

  @Override
  public Shape shape() {
    return Branching.either(then.shape(), otherwise.shape());
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {test, then, otherwise};
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan condition = Plans.ofTest(test);
    StepPlan ifTrue = Plans.of(then, isFirstEnough);
    StepPlan ifFalse = Plans.of(otherwise, isFirstEnough);
    return (context, machine) ->
        machine.evaluate(
            condition,
            context,
            value -> machine.become(value.isTrue() ? ifTrue : ifFalse, context));
  }
}
