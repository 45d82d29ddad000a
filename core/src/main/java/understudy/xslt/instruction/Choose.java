package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** {@code xsl:choose} and {@code xsl:if}. A body beyond the tests is {@code xsl:otherwise}. */
public record Choose(Expr[] tests, Instruction[] bodies) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    int branch = 0;
    while (branch < tests.length && !tests[branch].isTrue(context)) {
      branch++;
    }
    return branch < bodies.length ? bodies[branch].run(context, out) : null;
  }
}
