package understudy.expr.function;

import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.path.Items;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collation;

/** A call of a library function, whose arguments convert themselves to its parameters' types. */
public record LibraryCall(
    Definition definition,
    Definition.Body body,
    Expr[] arguments,
    StaticContext staticContext,
    Collation defaultCollation,
    Shape shape,
    Location location)
    implements Stepwise {
  /**
   * One method, unlike {@link Located}'s two, since a recursive function may be among the
   * arguments.
   */
  @Override
  public Sequence evaluate(Context context) {
    try {
      Sequence[] values = new Sequence[arguments.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = arguments[i].evaluate(context);
      }
      return body.call(new Values(this, context, values));
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Expr[] operands() {
    return arguments;
  }

  @Override
  public int dependencies() {
    return definition.dependencies() | Depends.ofAll(arguments);
  }

  /** Arguments that were evaluated beforehand, so that a body may read them in any way. */
  static final class Values extends Args {
    final Collation defaultCollation;
    private final Sequence[] values;

    Values(LibraryCall call, Context context, Sequence[] values) {
      super(call.arguments, context, call.staticContext);
      this.defaultCollation = call.defaultCollation;
      this.values = values;
    }

    @Override
    public Sequence get(int index) {
      return values[index];
    }

    @Override
    public @Nullable Item item(int index) {
      return values[index].first();
    }

    @Override
    public String string(int index) {
      Item item = item(index);
      return item == null ? "" : item.stringValue();
    }

    @Override
    public double number(int index) {
      return item(index) instanceof Numeric number ? number.doubleValue() : Double.NaN;
    }

    @Override
    public boolean isTrue(int index) {
      return values[index].isTrue();
    }
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    return Plans.after(
        arguments,
        (values, context, machine) -> {
          machine.awaitAt(location, machine::give);
          Args args = new Values(this, context, Items.evaluateAll(values, context));
          if (body instanceof CallLoop.Body looping) {
            looping.loop(args).start(context, machine);
          } else {
            machine.give(body.call(args));
          }
        });
  }
}
