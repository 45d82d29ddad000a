package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.path.Items;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.Keyed;

/** The expression {@code target(arguments)}. */
public record DynamicCall(Expr target, Expr[] arguments, boolean isTail, Location location)
    implements Located, Stepwise {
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
    FunctionItem function = callee(target.evaluate(context));
    Sequence[] values = Items.evaluateAll(arguments, context);
    return isTail && function instanceof Closure closure
        ? closure.prepare(values, location)
        : function.call(context, values);
  }

  private FunctionItem callee(Sequence callee) {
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
    return function;
  }

  @Override
  public int dependencies() {
    return Depends.OTHER | Depends.CALLS | target.dependencies() | Depends.ofAll(arguments);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan callee = Plans.of(target);
    return Plans.after(
        arguments,
        (values, context, machine) ->
            machine.evaluate(
                callee,
                context,
                value -> {
                  machine.awaitAt(location, machine::give);
                  FunctionItem function = callee(value);
                  Sequence[] given = Items.evaluateAll(values, context);
                  if (isTail && function instanceof Closure closure) {
                    machine.give(closure.prepare(given, location));
                  } else {
                    Closure.start(function, given, context, machine);
                  }
                }));
  }
}
