package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Loop;
import understudy.xslt.run.Work;

/** {@code xsl:for-each}. */
public record ForEach(Expr select, Instruction body) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    return new Loop(select.evaluate(context), withoutRule(context)) {
      @Override
      protected @Nullable Work visit(Context focus) {
        return body.run(focus, out);
      }
    }.run();
  }

  /** A copy of the context in which there is no current template rule, as in any loop. */
  public static Context withoutRule(Context context) {
    Activation activation = Activation.of(context);
    return context.with(activation.in(activation.mode(), null));
  }
}
