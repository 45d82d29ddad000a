package understudy.expr3;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.types.ArrayItem;
import understudy.xdm.Sequence;

/** The expression {@code array { content }}, in which each item makes one member. */
public record CurlyArray(Expr content) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return ArrayItem.ofItems(content.evaluate(context));
  }

  @Override
  public int dependencies() {
    return content.dependencies();
  }
}
