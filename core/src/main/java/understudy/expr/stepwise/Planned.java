package understudy.expr.stepwise;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;

/** The plan of an expression, made on first use. Most runs never go deep enough to need it. */
public final class Planned implements StepPlan {
  private final Expr expr;
  private @Nullable StepPlan plan;

  public Planned(Expr expr) {
    this.expr = expr;
  }

  @Override
  public void start(Context context, Machine machine) {
    if (plan == null) {
      plan = Plans.of(expr);
    }
    plan.start(context, machine);
  }
}
