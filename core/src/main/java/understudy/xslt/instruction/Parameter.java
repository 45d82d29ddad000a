package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * A template's {@code xsl:param}.
 *
 * @param fallback binds the slot when the caller gave no value
 */
public record Parameter(int slot, QName name, boolean tunnel, Instruction fallback)
    implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Activation call = Activation.of(context);
    Sequence value =
        tunnel ? Bindings.find(call.ambient(), name) : Bindings.named(call.parameters(), name);
    if (value == null) {
      return fallback.run(context, out);
    }
    context.bind(slot, value);
    return null;
  }
}
