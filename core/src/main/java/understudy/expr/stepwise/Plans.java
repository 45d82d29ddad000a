package understudy.expr.stepwise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Junction;
import understudy.expr.Literal;
import understudy.expr.Rewritten;
import understudy.expr.Strict;
import understudy.xdm.BooleanValue;
import understudy.xdm.Sequence;

/**
 * Makes the plan of an expression. What holds no call is evaluated as usual. So is what has no
 * plan, and a call within that takes stack again.
 */
public final class Plans {
  /** What is done with the values of some operands. */
  public interface Use {
    void start(Expr[] values, Context context, Machine machine);
  }

  private Plans() {}

  public static StepPlan of(Expr expr) {
    return of(expr, false);
  }

  public static StepPlan of(Expr expr, boolean isFirstEnough) {
    StepPlan plan = mayCall(expr) ? planned(Rewritten.asWritten(expr), isFirstEnough) : null;
    if (plan != null) {
      return plan;
    }
    return (context, machine) ->
        machine.give(
            isFirstEnough ? Sequence.ofNullable(expr.first(context)) : expr.evaluate(context));
  }

  /** A plan whose value is true or false as that of the test is. */
  public static StepPlan ofTest(Expr test) {
    return mayCall(test)
        ? of(test, test.shape().isNodes())
        : (context, machine) -> machine.give(BooleanValue.of(test.isTrue(context)));
  }

  public static StepPlan[] ofEach(Expr[] exprs, Function<Expr, StepPlan> planner) {
    StepPlan[] plans = new StepPlan[exprs.length];
    for (int i = 0; i < plans.length; i++) {
      plans[i] = planner.apply(exprs[i]);
    }
    return plans;
  }

  public static boolean mayCall(Expr expr) {
    return Depends.on(Depends.CALLS, expr);
  }

  private static @Nullable StepPlan planned(Expr expr, boolean isFirstEnough) {
    if (expr instanceof Stepwise stepwise) {
      return stepwise.plan(isFirstEnough);
    }
    if (expr instanceof Junction junction) {
      return ofJunction(junction);
    }
    if (expr instanceof Strict strict) {
      return after(
          strict.operands(),
          (values, context, machine) -> machine.give(strict.on(values).evaluate(context)));
    }
    return PathPlans.of(expr, isFirstEnough);
  }

  /** Puts a literal in place of each operand that may call, and then goes on. */
  public static StepPlan after(Expr[] operands, Use use) {
    List<Integer> calling = new ArrayList<>();
    for (int i = 0; i < operands.length; i++) {
      if (mayCall(operands[i])) {
        calling.add(i);
      }
    }
    StepPlan[] plans = ofEach(operands, Plans::of);
    return (context, machine) -> {
      Expr[] values = operands.clone();
      machine.loop(
          calling.size(),
          round -> machine.become(plans[calling.get(round)], context),
          (round, value) -> {
            values[calling.get(round)] = new Literal(value);
            return true;
          },
          () -> use.start(values, context, machine));
    };
  }

  /** Tests one thing after another, until one has the decisive value. */
  public static void decide(boolean decisive, int tests, IntConsumer start, Machine machine) {
    boolean[] isDecided = {false};
    machine.loop(
        tests,
        start,
        (round, value) -> {
          isDecided[0] = value.isTrue() == decisive;
          return !isDecided[0];
        },
        () -> machine.give(BooleanValue.of(isDecided[0] == decisive)));
  }

  private static StepPlan ofJunction(Junction junction) {
    StepPlan[] tests = ofEach(junction.operands(), Plans::ofTest);
    return (context, machine) ->
        decide(junction.decisive(), tests.length, i -> machine.become(tests[i], context), machine);
  }
}
