package understudy.expr.function;

import java.util.ArrayList;
import java.util.List;
import understudy.xdm.Limits;
import understudy.xdm.Sequence;

/** The calls that take the place of one another as the last thing that a function does. */
final class TailLoop {
  /** The functions whose declared types the result must still meet, the innermost last. */
  private final List<UserFunction> awaitingResult = new ArrayList<>();

  private UserFunction current;
  private int calls;

  TailLoop(UserFunction first) {
    current = first;
  }

  /** Counts a call, and returns its function. */
  UserFunction next(TailCall call) {
    int limit = call.frame.environment().limits().maxTailCalls();
    if (calls++ == limit) {
      throw Limits.exceeded(
              "a loop by calls of " + call.function + " goes on too long", "maxTailCalls", limit)
          .at(call.location);
    }
    if (call.function != current && !call.function.type().result().isAny()) {
      awaitingResult.remove(call.function);
      awaitingResult.add(call.function);
    }
    current = call.function;
    return current;
  }

  Sequence finish(Sequence value) {
    Sequence result = value;
    for (int i = awaitingResult.size() - 1; i >= 0; i--) {
      result = awaitingResult.get(i).convertResult(result);
    }
    return result;
  }
}
