package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.path.Items;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.Keyed;

/** The expression {@code target(arguments)}. */
public record DynamicCall(Expr target, Expr[] arguments, boolean isTail, Location location)
    implements Located {
  /** The one function, of that arity, that a value must be. */
  public static FunctionItem function(Sequence value, int arity) {
    if (value.size() != 1 || !(value.get(0) instanceof FunctionItem function)) {
      throw new XdmError(
          "XPTY0004", "only a function can be called, not " + Coercion.describe(value));
    }
    function.requireArity(arity);
    return function;
  }

  @Override
  public Sequence compute(Context context) {
    Sequence callee = target.evaluate(context);
    FunctionItem function =
        function(
            !(callee instanceof FunctionItem) && callee instanceof Keyed keyed
                ? keyed.asItem()
                : callee,
            arguments.length);
    if (function.isUpdating()) {
      throw new XdmError(
          "XUDY0038", function.describe() + " is updating: call it with 'invoke updating'");
    }
    Sequence[] values = Items.evaluateAll(arguments, context);
    return isTail && function instanceof Closure closure
        ? closure.prepare(values)
        : function.call(context, values);
  }

  @Override
  public int dependencies() {
    return Depends.OTHER | Depends.CALLS | target.dependencies() | Depends.ofAll(arguments);
  }
}
