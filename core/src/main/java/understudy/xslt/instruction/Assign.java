package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** Gives a local variable the value of an expression. */
public record Assign(int slot, Expr value) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    context.bind(slot, value.evaluate(context));
    return null;
  }
}
