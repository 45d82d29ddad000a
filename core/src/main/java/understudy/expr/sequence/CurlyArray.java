package understudy.expr.sequence;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Sequence;
import understudy.xdm.types.ArrayItem;

/** The expression {@code array { content }}, in which each item makes one member. */
public record CurlyArray(Expr content) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return ArrayItem.ofItems(content.evaluate(context));
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {content};
  }
}
