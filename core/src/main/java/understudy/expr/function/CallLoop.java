package understudy.expr.function;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Definition;
import understudy.expr.stepwise.Machine;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.types.FunctionItem;

/** The calls that a function such as {@code fold-left} makes, which may be part of a recursion. */
public abstract class CallLoop {
  /** The meaning of such a function. */
  public interface Body extends Definition.Body {
    CallLoop loop(Args args);

    @Override
    default Sequence call(Args args) {
      return loop(args).run(args.context());
    }
  }

  private final FunctionItem function;
  private final int rounds;

  protected CallLoop(FunctionItem function, int rounds) {
    this.function = function;
    this.rounds = rounds;
  }

  /** A loop whose value is made of what is picked from each call, end to end. */
  public static CallLoop collecting(
      FunctionItem function,
      int rounds,
      IntFunction<Sequence[]> arguments,
      BiFunction<Integer, Sequence, Sequence> pick) {
    ItemBuffer results = new ItemBuffer();
    return new CallLoop(function, rounds) {
      @Override
      protected Sequence[] arguments(int round) {
        return arguments.apply(round);
      }

      @Override
      protected void take(int round, Sequence result) {
        results.addAll(pick.apply(round, result));
      }

      @Override
      protected Sequence value() {
        return results;
      }
    };
  }

  protected abstract Sequence[] arguments(int round);

  protected abstract void take(int round, Sequence result);

  protected abstract Sequence value();

  final Sequence run(Context context) {
    for (int round = 0; round < rounds; round++) {
      take(round, function.call(context, arguments(round)));
    }
    return value();
  }

  final void start(Context context, Machine machine) {
    machine.loop(
        rounds,
        round -> Closure.start(function, arguments(round), context, machine),
        (round, result) -> {
          take(round, result);
          return true;
        },
        () -> machine.give(value()));
  }
}
