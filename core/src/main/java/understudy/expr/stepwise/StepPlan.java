package understudy.expr.stepwise;

import understudy.expr.Context;

/** An expression in the form that a {@link Machine} runs. */
public interface StepPlan {
  /** Ends by giving the machine either a value or another plan. */
  void start(Context context, Machine machine);
}
