package understudy.expr.sequence;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Strict;
import understudy.xdm.Sequence;
import understudy.xdm.types.ArrayItem;

/** The expression {@code array { content }}, in which each item makes one member. */
public record CurlyArray(Expr content) implements Strict {
  @Override
  public Sequence evaluate(Context context) {
    return ArrayItem.ofItems(content.evaluate(context));
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {content};
  }

  @Override
  public Expr on(Expr[] values) {
    return new CurlyArray(values[0]);
  }
}
