package understudy.expr.function;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.expr.sequence.Comma;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;

/**
 * The code of a function that is written as an expression. Its parameters are the first slots of
 * its frame. Calls may be compiled before it is {@linkplain #define defined}.
 */
public final class UserFunction {
  private static final Memo<int[]> DEPTH = new Memo<>(() -> new int[1]);

  private final @Nullable QName name;
  private FunctionType type = new FunctionType(SequenceType.ANY);
  private Expr body = Comma.EMPTY;
  private int slots;
  private boolean updating;
  private String resultCode = "XPTY0004";

  public UserFunction(@Nullable QName name) {
    this.name = name;
  }

  public UserFunction define(FunctionType signature, Expr code, int frameSize) {
    type = signature;
    body = TailCall.mark(code);
    slots = frameSize;
    return this;
  }

  /** XSLT has a code of its own for a result of the wrong type. */
  public UserFunction withResultCode(String forResult) {
    resultCode = forResult;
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

  /** A frame that holds the arguments, and has the focus of {@code home}. */
  Context frame(Context home, Sequence[] arguments) {
    Context frame = home.functionFrame(slots);
    for (int i = 0; i < arguments.length; i++) {
      frame.bind(i, arguments[i]);
    }
    return frame;
  }

  /** Runs the body, and then each call that a body ends with. */
  Sequence run(Context frame) {
    Environment environment = frame.environment();
    int[] depth = environment.memo(DEPTH);
    int outerDepth = depth[0];
    try {
      descend(depth, environment);
      Sequence result = body.evaluate(frame);
      return convertResult(
          result instanceof TailCall call ? follow(call, depth, environment) : result);
    } finally {
      depth[0] = outerDepth;
    }
  }

  private Sequence follow(TailCall first, int[] depth, Environment environment) {
    List<UserFunction> awaitingResult = new ArrayList<>();
    UserFunction last = this;
    Sequence result = first;
    while (result instanceof TailCall call) {
      descend(depth, environment);
      if (call.function != last && !call.function.type.result().isAny()) {
        last = call.function;
        awaitingResult.add(last);
      }
      result = call.function.body.evaluate(call.frame);
    }
    for (int i = awaitingResult.size() - 1; i >= 0; i--) {
      result = awaitingResult.get(i).convertResult(result);
    }
    return result;
  }

  private void descend(int[] depth, Environment environment) {
    int limit = environment.limits().maxRecursionDepth();
    if (++depth[0] > limit) {
      throw Limits.exceeded(
          "calls of " + this + " are nested too deeply", "maxRecursionDepth", limit);
    }
  }

  Sequence convertArgument(int index, Sequence argument) {
    SequenceType parameter = type.parameter(index);
    return parameter.isAny()
        ? argument
        : Coercion.convert(
            argument, parameter, "XPTY0004", () -> "argument " + (index + 1) + " of " + this);
  }

  private Sequence convertResult(Sequence result) {
    return type.result().isAny()
        ? result
        : Coercion.convert(result, type.result(), resultCode, () -> "the result of " + this);
  }

  @Override
  public String toString() {
    return name == null ? "an anonymous function" : name + "()";
  }
}
