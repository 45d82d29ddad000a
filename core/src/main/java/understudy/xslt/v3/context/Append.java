package understudy.xslt.v3.context;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** {@code xsl:sequence}: adds items to the result as they are. */
public record Append(Expr items, Awaited awaited) implements Instruction {
  public Append(Expr items) {
    this(items, new Awaited(items));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    if (awaited.mustWait(context)) {
      return awaited.later(context, out::appendAll);
    }
    out.appendAll(items.evaluate(context));
    return null;
  }
}
