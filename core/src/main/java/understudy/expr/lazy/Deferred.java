package understudy.expr.lazy;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.stepwise.Machine;
import understudy.xdm.Item;
import understudy.xdm.Rope;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** What the slot of a {@link Lazy} variable holds until it is read. */
public final class Deferred extends Sequence {
  private final Lazy source;

  /** Null once there is a value. */
  private @Nullable Context context;

  private Sequence value = empty();
  private @Nullable XdmError failure;
  private boolean hasOwnLocals;

  Deferred(Lazy source, Context context) {
    this.source = source;
    this.context = context;
  }

  /** A slot's content, made fit to outlive this round of a loop, as in a closure or a sort. */
  public static Sequence kept(Sequence content) {
    if (content instanceof Deferred deferred) {
      if (deferred.context == null) {
        return deferred.value;
      }
      if (!deferred.hasOwnLocals) {
        deferred.hasOwnLocals = true;
        deferred.context = snapshot(deferred.context);
      }
    }
    return content;
  }

  /** The contents of two slots, end to end. If one fails, so does the result, once it is read. */
  public static Sequence concat(Sequence first, Sequence second) {
    if (first instanceof Deferred) {
      return first;
    }
    try {
      return Rope.concat(first, second instanceof Deferred deferred ? deferred.force() : second);
    } catch (XdmError error) {
      if (second instanceof Deferred) {
        return kept(second);
      }
      throw error;
    }
  }

  /** A copy of a context whose variables keep their present values. */
  public static Context snapshot(Context context) {
    Context copy = context.frame(context.slotCount(), context.extension());
    for (int slot = 0; slot < context.slotCount(); slot++) {
      copy.bind(slot, kept(context.local(slot)));
    }
    return copy;
  }

  /**
   * Whether an error is that of a variable in one of the first slots. If those were declared before
   * a {@code try}, the error is not its to catch.
   */
  public static boolean raised(XdmError error, Context context, int slots) {
    for (int slot = 0; slot < slots; slot++) {
      if (context.local(slot) instanceof Deferred deferred && deferred.failure == error) {
        return true;
      }
    }
    return false;
  }

  Sequence force() {
    if (context != null) {
      try {
        value = source.value.evaluate(context);
      } catch (XdmError error) {
        failure = error;
        throw error;
      }
      context = null;
    }
    return value;
  }

  void force(Machine machine) {
    if (context == null) {
      machine.give(value);
      return;
    }
    machine.await(
        result -> {
          value = result;
          context = null;
          machine.give(result);
        },
        error -> {
          failure = error;
          return false;
        });
    machine.become(source.plan, context);
  }

  @Override
  public int size() {
    return force().size();
  }

  @Override
  public Item get(int index) {
    return force().get(index);
  }
}
