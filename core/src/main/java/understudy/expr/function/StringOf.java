package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The string value of an operand's first item; the empty string if there is none. */
public record StringOf(Expr operand) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    Item item = operand.first(context);
    return item == null ? StringValue.EMPTY : StringValue.of(item.stringValue());
  }

  @Override
  public Shape shape() {
    return Shape.STRING;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }
}
