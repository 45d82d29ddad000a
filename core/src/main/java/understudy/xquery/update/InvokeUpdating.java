package understudy.xquery.update;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.function.DynamicCall;
import understudy.expr.path.Items;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/** The expression {@code invoke updating target(arguments)}. */
public record InvokeUpdating(Expr target, Expr[] arguments, Location location) implements Updating {
  @Override
  public Sequence compute(Context context) {
    return DynamicCall.function(target.evaluate(context), arguments.length)
        .call(context, Items.evaluateAll(arguments, context));
  }
}
