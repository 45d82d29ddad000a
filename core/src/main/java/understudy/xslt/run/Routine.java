package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;

/**
 * A body with a frame of its own: a template, an attribute set, a function, a global variable's
 * value. Calls are compiled against it before it is defined.
 */
public final class Routine {
  private Instruction body = Block.EMPTY;
  private int slots;

  public void define(Instruction newBody, int slotCount) {
    body = newBody;
    slots = slotCount;
  }

  /** Runs with the focus of the caller. */
  public @Nullable Work invoke(Context caller, Activation activation, Receiver out) {
    return activation.enter(body, frame(caller, activation), out);
  }

  public Context frame(Context caller, Activation activation) {
    return caller.frame(slots, activation);
  }

  public Instruction body() {
    return body;
  }
}
