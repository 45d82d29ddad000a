package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** {@code xsl:value-of}, {@code xsl:text} and literal text. */
public record Text(Expr value, boolean raw, @Nullable String literal) implements Instruction {
  public Text(Expr value, boolean raw) {
    this(value, raw, Literal.textOf(value));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    String text = literal != null ? literal : value.asString(context);
    if (raw) {
      out.rawText(text);
    } else {
      out.text(text);
    }
    return null;
  }
}
