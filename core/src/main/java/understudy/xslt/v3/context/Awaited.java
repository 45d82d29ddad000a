package understudy.xslt.v3.context;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.stepwise.Machine;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * An expression in an instruction. In a deep recursion of functions, the instruction returns as
 * {@link Work}, and the function's {@link Machine} evaluates the expression before it goes on.
 */
public final class Awaited {
  private final Expr expr;
  private @Nullable StepPlan plan;
  private boolean isAnalyzed;

  Awaited(Expr expr) {
    this.expr = expr;
  }

  /** The step that puts such a value in a slot. */
  record Assignment(int slot, Expr value, Awaited awaited) implements Instruction {
    @Override
    public @Nullable Work run(Context context, Receiver out) {
      if (awaited.mustWait(context)) {
        return awaited.later(context, result -> context.bind(slot, result));
      }
      context.bind(slot, value.evaluate(context));
      return null;
    }
  }

  /** What an instruction that is about to be added to a block is to read in place of an operand. */
  public static Expr operand(Expr operand, StyleElement origin, BlockBuilder block) {
    if (!Plans.mayCall(operand)) {
      return operand;
    }
    int slot = block.scope().slots().allocate();
    block.add(origin, new Assignment(slot, operand, new Awaited(operand)));
    return new LocalVariable(slot, operand.shape());
  }

  boolean mustWait(Context context) {
    if (!Machine.isNeeded(context)) {
      return false;
    }
    if (!isAnalyzed) {
      isAnalyzed = true;
      plan = Plans.mayCall(expr) ? Plans.of(expr) : null;
    }
    return plan != null;
  }

  Work later(Context context, Consumer<Sequence> use) {
    return new Work(new Pending(context, use));
  }

  /** As {@link Work#complete}, without taking stack for what is awaited. */
  static void complete(@Nullable Work work, Machine machine, Supplier<Sequence> result) {
    for (Work todo = work; todo != null; todo = todo.advance()) {
      if (todo.task() instanceof Pending pending && pending.value == null) {
        Work rest = todo;
        pending.start(machine, () -> complete(rest, machine, result));
        return;
      }
    }
    machine.give(result.get());
  }

  private final class Pending implements Work.Task {
    private final Context context;
    private final Consumer<Sequence> use;
    private @Nullable Sequence value;

    Pending(Context context, Consumer<Sequence> use) {
      this.context = context;
      this.use = use;
    }

    void start(Machine machine, Runnable resume) {
      machine.evaluate(
          Objects.requireNonNull(plan),
          context,
          result -> {
            value = result;
            resume.run();
          });
    }

    @Override
    public @Nullable Work run() {
      use.accept(value == null ? expr.evaluate(context) : value);
      return null;
    }
  }
}
