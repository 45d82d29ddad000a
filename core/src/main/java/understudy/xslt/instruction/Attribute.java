package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** {@code xsl:attribute}, or an attribute of a literal result element. */
public record Attribute(NameSource name, Expr value) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    out.attribute(name.evaluate(context), value.asString(context));
    return null;
  }
}
