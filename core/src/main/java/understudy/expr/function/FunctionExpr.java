package understudy.expr.function;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.lazy.Deferred;
import understudy.xdm.Sequence;
import understudy.xdm.types.FunctionItem;

/**
 * An inline function or a named function reference.
 *
 * @param keepsFocus whether the function sees the focus of this expression, as {@code name#0} does
 */
public record FunctionExpr(UserFunction function, List<Capture> captures, boolean keepsFocus)
    implements Expr {
  /** A variable of the enclosing frame, and the slot where the function's own frame has it. */
  public record Capture(int outer, int inner) {}

  @Override
  public FunctionItem evaluate(Context context) {
    Sequence[] captured = new Sequence[captures.size()];
    for (int i = 0; i < captured.length; i++) {
      captured[i] = Deferred.kept(context.local(captures.get(i).outer));
    }
    Context home = context.frame(0, context.extension()).focusCurrent(null, 0, 0);
    if (keepsFocus && context.itemOrNull() != null) {
      home.focus(context.item(), context.position(), context.size());
    }
    return new Closure(this, home, captured);
  }

  @Override
  public int dependencies() {
    return (keepsFocus ? Depends.FOCUS : Depends.NOTHING)
        | (captures.isEmpty() ? Depends.NOTHING : Depends.LOCALS);
  }
}
