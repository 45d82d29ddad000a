package understudy.expr.control;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.path.Items;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Item;

/**
 * The expressions {@code some $x in source satisfies test} and {@code every}.
 *
 * @param decisive the value of the test that settles it: true for {@code some}
 */
public record Quantified(boolean decisive, int slot, Expr source, Expr test)
    implements BooleanExpr, Stepwise {
  @Override
  public boolean isTrue(Context context) {
    return Items.any(source, context, item -> settles(item, context)) == decisive;
  }

  private boolean settles(Item item, Context context) {
    context.bind(slot, item);
    return test.isTrue(context) == decisive;
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(source, test);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan all = Plans.of(source);
    StepPlan round = Plans.ofTest(test);
    return (context, machine) ->
        machine.evaluate(
            all,
            context,
            items ->
                Plans.decide(
                    decisive,
                    items.size(),
                    i -> {
                      context.bind(slot, items.get(i));
                      machine.become(round, context);
                    },
                    machine));
  }
}
