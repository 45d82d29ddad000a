package understudy.expr.stepwise;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.SequenceBuilder;
import understudy.xdm.XdmError;

/**
 * Runs {@link StepPlan}s from a loop. What is to be done with each value waits in a chain on the
 * heap.
 */
public final class Machine {
  /** So many calls of functions nest on the stack, which is faster. */
  private static final int STACK_LEVELS = 64;

  /** Takes a value. As a plan does, it ends by giving the machine a value or a plan. */
  public interface Next {
    void take(Sequence value);
  }

  /** Sees an error that arose in place of a value. It returns true if it has gone on from there. */
  public interface Rescue {
    boolean handles(XdmError error);
  }

  /** Takes the value of one round of a loop, and tells whether to go on. */
  public interface Outcome {
    boolean take(int round, Sequence value);
  }

  private record Waiting(Next next, @Nullable Rescue rescue, @Nullable Waiting outer) {}

  private @Nullable Waiting waiting;
  private @Nullable StepPlan plan;
  private Context context;
  private Sequence value = Sequence.empty();

  private Machine(StepPlan plan, Context context) {
    this.plan = plan;
    this.context = context;
  }

  /** Whether further calls should keep off the stack. */
  public static boolean isNeeded(Context context) {
    return context.environment().openCalls() >= STACK_LEVELS;
  }

  public static Sequence run(StepPlan plan, Context context) {
    Machine machine = new Machine(plan, context);
    while (machine.plan != null || machine.waiting != null) {
      try {
        StepPlan due = machine.plan;
        machine.plan = null;
        if (due != null) {
          due.start(machine.context, machine);
        } else {
          machine.pop().next.take(machine.value);
        }
      } catch (XdmError error) {
        machine.unwind(error);
      }
    }
    return machine.value;
  }

  private Waiting pop() {
    Waiting top = Objects.requireNonNull(waiting);
    waiting = top.outer;
    return top;
  }

  private void unwind(XdmError error) {
    while (waiting != null) {
      Rescue rescue = pop().rescue;
      if (rescue != null && rescue.handles(error)) {
        return;
      }
    }
    throw error;
  }

  public void give(Sequence result) {
    value = result;
  }

  public void become(StepPlan next, Context where) {
    plan = next;
    context = where;
  }

  /** Says what is to take the value of whatever is given or started next. */
  public void await(Next next) {
    waiting = new Waiting(next, null, waiting);
  }

  public void await(Next next, Rescue rescue) {
    waiting = new Waiting(next, rescue, waiting);
  }

  /** As {@link #await}, and an error that has no place yet is given one. */
  public void awaitAt(Location place, Next next) {
    await(
        next,
        error -> {
          error.at(place);
          return false;
        });
  }

  public void evaluate(StepPlan operand, Context where, Next next) {
    await(next);
    become(operand, where);
  }

  /** Starts each of some rounds in turn, and then takes the last step. */
  public void loop(int rounds, IntConsumer start, Outcome outcome, Runnable finish) {
    loopFrom(0, rounds, start, outcome, finish);
  }

  private void loopFrom(
      int round, int rounds, IntConsumer start, Outcome outcome, Runnable finish) {
    if (round == rounds) {
      finish.run();
      return;
    }
    await(
        result ->
            loopFrom(
                outcome.take(round, result) ? round + 1 : rounds, rounds, start, outcome, finish));
    start.accept(round);
  }

  /** Gives the values of some rounds, end to end. */
  public void concatenate(int rounds, IntConsumer start, boolean isFirstEnough) {
    SequenceBuilder results = new SequenceBuilder();
    loop(
        rounds,
        start,
        (round, result) -> {
          results.add(result);
          return !isFirstEnough || result.isEmpty();
        },
        () -> give(results.build()));
  }
}
