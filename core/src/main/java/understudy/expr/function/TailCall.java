package understudy.expr.function;

import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/**
 * A call that is ready to be made. An expression in tail position gives it in place of a value, and
 * {@link UserFunction} makes it from a loop, so nothing else ever sees one.
 */
public final class TailCall extends Sequence {
  final UserFunction function;
  final Context frame;
  final Location location;

  TailCall(UserFunction function, Context frame, Location location) {
    this.function = function;
    this.frame = frame;
    this.location = location;
  }

  /** The expression as the last thing that a function does. */
  public static Expr mark(Expr expr) {
    if (expr instanceof UserCall call) {
      return new UserCall(call.function(), call.arguments(), true, call.location());
    }
    if (expr instanceof DynamicCall call) {
      return new DynamicCall(call.target(), call.arguments(), true, call.location());
    }
    return expr instanceof Branching branching ? branching.inTailPosition() : expr;
  }

  @Override
  public int size() {
    throw new IllegalStateException();
  }

  @Override
  public Item get(int index) {
    throw new IllegalStateException();
  }
}
