package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** Evaluates an expression for the error that it raises. */
public record Evaluate(Expr expr) implements Instruction {
  public static Instruction failing(XdmError error) {
    return new Evaluate(new Fail(error));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    expr.evaluate(context);
    return null;
  }
}
