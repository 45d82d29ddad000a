package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Work;

/**
 * {@code xsl:apply-templates}.
 *
 * @param staysInMode whether the current mode, where there is one, comes before {@code mode}
 */
public record ApplyTemplates(Expr select, Mode mode, boolean staysInMode, Arguments arguments)
    implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Sequence items = select.evaluate(context);
    if (items.isEmpty()) {
      return null;
    }
    Activation call = arguments.evaluate(context);
    Mode current = call.mode();
    return (staysInMode && current != null ? current : mode).applyTo(items, context, call, out);
  }
}
