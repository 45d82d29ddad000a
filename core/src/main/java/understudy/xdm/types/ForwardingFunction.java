package understudy.xdm.types;

import understudy.expr.Context;
import understudy.xdm.Sequence;

/** A function whose work is to call another. */
public abstract class ForwardingFunction extends FunctionItem {
  private final FunctionItem target;
  private final FunctionType type;

  protected ForwardingFunction(FunctionItem target, FunctionType type) {
    this.target = target;
    this.type = type;
  }

  public final FunctionItem target() {
    return target;
  }

  /** The arguments for the target, given this function's. */
  public Sequence[] forwarded(Sequence[] arguments) {
    return arguments;
  }

  /** This function's result, given the target's. */
  public Sequence returned(Sequence result) {
    return result;
  }

  @Override
  public final FunctionType type() {
    return type;
  }

  @Override
  public final boolean isUpdating() {
    return target.isUpdating();
  }

  @Override
  protected final Sequence invoke(Context caller, Sequence[] arguments) {
    return returned(target.call(caller, forwarded(arguments)));
  }
}
