package understudy.expr.stepwise;

import understudy.expr.Expr;

/** An expression that has its own way to wait for the calls in it. */
public interface Stepwise extends Expr {
  /**
   * Has the meaning of {@link #evaluate}.
   *
   * @param isFirstEnough whether any items after the first may be left out
   */
  StepPlan plan(boolean isFirstEnough);
}
