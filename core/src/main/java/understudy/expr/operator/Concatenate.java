package understudy.expr.operator;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The expression {@code a || b || c}. */
public record Concatenate(Expr[] operands, Location location) implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    String text = "";
    for (Expr operand : operands) {
      Atomic part = Items.optionalAtomic(operand.evaluate(context), "an operand of '||'");
      text = part == null ? text : text + part.stringValue();
    }
    return StringValue.of(text);
  }

  @Override
  public Shape shape() {
    return Shape.STRING;
  }

  @Override
  public Expr on(Expr[] values) {
    return new Concatenate(values, location);
  }
}
