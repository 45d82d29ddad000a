package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Slots;
import understudy.xdm.Receiver;

/**
 * A body with a frame of its own: a template or an attribute set. Calls are compiled against it
 * before it is defined.
 */
public final class Routine {
  private Instruction body = Block.EMPTY;
  private Slots slots = new Slots();

  /** The slots grow in number as deferred parts of the body are compiled. */
  public void define(Instruction newBody, Slots newSlots) {
    body = newBody;
    slots = newSlots;
  }

  /** Runs with the focus of the caller. */
  public @Nullable Work invoke(Context caller, Activation activation, Receiver out) {
    return activation.enter(body, caller.frame(slots.count(), activation), out);
  }

  /** The present definition, which outlives a later one. */
  public Routine copy() {
    Routine copy = new Routine();
    copy.define(body, slots);
    return copy;
  }
}
