package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** A call of a function that a query declares. */
public record UserCall(UserFunction function, Expr[] arguments, boolean isTail, Location location)
    implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    try {
      Sequence[] values = new Sequence[arguments.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = function.convertArgument(i, arguments[i].evaluate(context));
      }
      Context frame = function.frame(context, values).focusCurrent(null, 0, 0);
      return isTail ? new TailCall(function, frame) : function.run(frame);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public int dependencies() {
    return Depends.OTHER | Depends.CALLS | Depends.ofAll(arguments);
  }
}
