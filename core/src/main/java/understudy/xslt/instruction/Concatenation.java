package understudy.xslt.instruction;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Strict;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The parts of a value template, joined. */
public record Concatenation(Expr[] parts) implements Strict {
  public static Expr of(List<Expr> parts) {
    return parts.size() > 1
        ? new Concatenation(parts.toArray(new Expr[0]))
        : parts.isEmpty() ? Literal.of("") : parts.get(0);
  }

  @Override
  public Sequence evaluate(Context context) {
    return StringValue.of(asString(context));
  }

  @Override
  public String asString(Context context) {
    String text = "";
    for (Expr part : parts) {
      text += part.asString(context);
    }
    return text;
  }

  @Override
  public Expr[] operands() {
    return parts;
  }

  @Override
  public Expr on(Expr[] values) {
    return new Concatenation(values);
  }
}
