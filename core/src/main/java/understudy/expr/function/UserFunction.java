package understudy.expr.function;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.index.Cache;
import understudy.expr.index.Repetition;
import understudy.expr.lazy.Deferred;
import understudy.expr.lazy.Lazy;
import understudy.expr.sequence.Comma;
import understudy.expr.stepwise.Machine;
import understudy.expr.stepwise.Planned;
import understudy.expr.stepwise.StepPlan;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.Keyed;
import understudy.xdm.types.SequenceType;

/**
 * The code of a function that is written as an expression. Its parameters are the first slots of
 * its frame. Calls may be compiled before it is {@linkplain #define defined}.
 */
public final class UserFunction {

  private final @Nullable QName name;
  private FunctionType type = new FunctionType(SequenceType.ANY);
  private Expr body = Comma.EMPTY;
  private StepPlan plan = new Planned(body);
  private Cache[] conversions = {};
  private int slots;

  private boolean updating;
  private boolean isOfStylesheet;

  public UserFunction(@Nullable QName name) {
    this.name = name;
  }

  public UserFunction define(FunctionType signature, Expr code, int frameSize) {
    type = signature;
    body = TailCall.mark(code);
    plan = new Planned(body);
    conversions = new Cache[signature.arity()];
    slots = frameSize;
    return this;
  }

  /**
   * XSLT has a code of its own for a result of the wrong type, and raises the error of an argument
   * only if its parameter is read.
   */
  public UserFunction ofStylesheet() {
    isOfStylesheet = true;
    return this;
  }

  public void markUpdating() {
    updating = true;
  }

  public boolean isUpdating() {
    return updating;
  }

  public @Nullable QName name() {
    return name;
  }

  public FunctionType type() {
    return type;
  }

  /** An empty frame, with the focus of {@code home}. */
  Context frame(Context home) {
    return home.functionFrame(slots);
  }

  /** Runs the body, and then each call that a body ends with. */
  Sequence run(Context frame) {
    if (Machine.isNeeded(frame)) {
      return Machine.run(this::start, frame);
    }
    Environment environment = frame.environment();
    int outer = descend(environment);
    try {
      Sequence result = body.evaluate(frame);
      if (result instanceof TailCall) {
        TailLoop loop = new TailLoop(this);
        while (result instanceof TailCall call) {
          result = loop.next(call).body.evaluate(call.frame);
        }
        result = loop.finish(result);
      }
      return convertResult(result);
    } finally {
      environment.setOpenCalls(outer);
    }
  }

  /** As {@link #run}, without taking stack. */
  void start(Context frame, Machine machine) {
    Environment environment = frame.environment();
    int outer = descend(environment);
    machine.await(
        result -> {
          environment.setOpenCalls(outer);
          machine.give(convertResult(result));
        },
        error -> {
          environment.setOpenCalls(outer);
          return false;
        });
    follow(frame, new TailLoop(this), machine);
  }

  private void follow(Context frame, TailLoop loop, Machine machine) {
    machine.evaluate(
        plan,
        frame,
        result -> {
          if (result instanceof TailCall call) {
            loop.next(call).follow(call.frame, loop, machine);
          } else {
            machine.give(loop.finish(result));
          }
        });
  }

  /** Counts a call, and returns how many were open before it. */
  private int descend(Environment environment) {
    int outer = environment.openCalls();
    int limit = environment.limits().maxRecursionDepth();
    if (outer >= limit) {
      throw Limits.exceeded(
          "calls of " + this + " are nested too deeply", "maxRecursionDepth", limit);
    }
    environment.setOpenCalls(outer + 1);
    return outer;
  }

  /** What to bind a parameter's slot to in a static call. */
  Sequence argument(int index, Expr given, Context context) {
    Sequence value = isOfStylesheet ? Lazy.attempt(given, context) : given.evaluate(context);
    return value instanceof Deferred ? value : convertArgument(index, value, context);
  }

  Sequence convertArgument(int index, Sequence argument, Context context) {
    SequenceType parameter = type.parameter(index);
    if (parameter.isAny()
        || (!(parameter.itemType() instanceof FunctionType)
            && (argument instanceof Item || !(argument instanceof Keyed))
            && parameter.matches(argument))) {
      return argument;
    }
    // A loop may pass the same nodes, again and again, where atomic values are wanted.
    if (conversions[index] == null) {
      conversions[index] = new Cache();
    }
    Repetition known = conversions[index].findLong(argument, context);
    Expr conversion =
        unused ->
            Coercion.convert(
                argument, parameter, "XPTY0004", () -> "argument " + (index + 1) + " of " + this);
    return known == null ? conversion.evaluate(context) : known.valueOf(conversion, context);
  }

  Sequence convertResult(Sequence result) {
    SequenceType wanted = type.result();
    return wanted.isAny()
        ? result
        : Coercion.convert(
            result,
            wanted,
            isOfStylesheet ? "XTTE0780" : "XPTY0004",
            () -> "the result of " + this);
  }

  @Override
  public String toString() {
    return name == null ? "an anonymous function" : name + "()";
  }
}
