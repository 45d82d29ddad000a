package understudy.xquery.construct;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.path.Items;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The text of an attribute or a string constructor. Spaces stand between the items of one part. */
public record Joined(List<Expr> parts) implements Expr {
  public String text(Context context) {
    String text = "";
    for (Expr part : parts) {
      text += Items.join(part.evaluate(context), " ");
    }
    return text;
  }

  @Override
  public Sequence evaluate(Context context) {
    return StringValue.of(text(context));
  }

  @Override
  public Shape shape() {
    return Shape.STRING;
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(parts.toArray(new Expr[0]));
  }
}
