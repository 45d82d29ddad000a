package understudy.expr.lazy;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.stepwise.Planned;
import understudy.expr.stepwise.StepPlan;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * The value of a variable, put off until it is read. Real programs declare variables that would
 * fail, or take long, on the branches that do not use them.
 */
public final class Lazy implements Expr {
  final Expr value;
  final StepPlan plan;

  private Lazy(Expr value) {
    this.value = value;
    this.plan = new Planned(value);
  }

  /** What to bind a slot to. A value that is at hand is not put off. */
  public static Expr of(Expr value) {
    return value instanceof Literal || value instanceof LocalVariable ? value : new Lazy(value);
  }

  /** The way to read a slot that was bound to what {@link #of} gave. */
  public static Expr reference(int slot, Expr bound) {
    return bound instanceof Lazy
        ? new LazyVariable(
            slot, bound.shape(), Depends.LOCALS | (bound.dependencies() & Depends.CALLS))
        : new LocalVariable(slot, bound.shape());
  }

  /**
   * The value of an argument, which is worked out at once so that calls build no chains of deferred
   * values. Only its error is put off, until the parameter is read.
   */
  public static Sequence attempt(Expr argument, Context context) {
    try {
      return argument.evaluate(context);
    } catch (XdmError error) {
      if (error.hasCode(XdmError.LIMIT_EXCEEDED)) {
        throw error;
      }
      return new Deferred(
          new Lazy(
              unused -> {
                throw error;
              }),
          context.frame(0, null));
    }
  }

  /** The way to read a parameter's slot, which may hold what {@link #attempt} gave. */
  public static Expr parameter(int slot, Shape shape) {
    return new LazyVariable(slot, shape, Depends.LOCALS);
  }

  @Override
  public Sequence evaluate(Context context) {
    return new Deferred(this, context.copy());
  }

  @Override
  public Shape shape() {
    return value.shape();
  }

  @Override
  public int dependencies() {
    return value.dependencies();
  }
}
