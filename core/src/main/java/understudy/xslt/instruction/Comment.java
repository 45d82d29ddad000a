package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * {@code xsl:comment}.
 *
 * @param repairs whether text that cannot stand in a comment is mended, rather than refused
 */
public record Comment(Expr value, boolean repairs) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    String text = value.asString(context);
    if (text.contains("--") || text.endsWith("-")) {
      if (!repairs) {
        throw new XdmError(
            "XQDY0072", "a comment cannot hold '--' or end in '-': " + XdmError.quote(text));
      }
      text = text.replace("--", "- -").replace("--", "- -") + (text.endsWith("-") ? " " : "");
    }
    out.comment(text);
    return null;
  }
}
