package understudy.expr.function;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.stepwise.Machine;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.types.ForwardingFunction;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;

/** A function item made of code and the context in which it was written. */
public final class Closure extends FunctionItem {
  private final FunctionExpr origin;
  private final Context home;
  private final Sequence[] captured;

  Closure(FunctionExpr origin, Context home, Sequence[] captured) {
    this.origin = origin;
    this.home = home;
    this.captured = captured;
  }

  @Override
  public @Nullable QName name() {
    return origin.function().name();
  }

  @Override
  public FunctionType type() {
    return origin.function().type();
  }

  @Override
  public boolean isUpdating() {
    return origin.function().isUpdating();
  }

  @Override
  protected Sequence invoke(Context caller, Sequence[] arguments) {
    return origin.function().run(frame(arguments));
  }

  TailCall prepare(Sequence[] arguments, Location location) {
    return new TailCall(origin.function(), frame(converted(arguments)), location);
  }

  /** As {@link FunctionItem#call} of any function, without taking stack for the user's code. */
  static void start(FunctionItem function, Sequence[] arguments, Context caller, Machine machine) {
    if (function instanceof Closure closure) {
      closure.origin.function().start(closure.frame(closure.converted(arguments)), machine);
    } else if (function instanceof ForwardingFunction outer) {
      machine.await(result -> machine.give(outer.returned(result)));
      start(outer.target(), outer.forwarded(outer.converted(arguments)), caller, machine);
    } else {
      machine.give(function.call(caller, arguments));
    }
  }

  private Context frame(Sequence[] arguments) {
    Context frame = origin.function().frame(home);
    for (int i = 0; i < arguments.length; i++) {
      frame.bind(i, arguments[i]);
    }
    for (int i = 0; i < captured.length; i++) {
      frame.bind(origin.captures().get(i).inner(), captured[i]);
    }
    return frame;
  }
}
