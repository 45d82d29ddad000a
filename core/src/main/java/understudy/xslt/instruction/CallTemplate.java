package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Work;

/** {@code xsl:call-template}, and the use of an attribute set. */
public record CallTemplate(Routine template, Arguments arguments) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    return template.invoke(context, arguments.evaluate(context), out);
  }
}
