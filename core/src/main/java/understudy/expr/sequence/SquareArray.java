package understudy.expr.sequence;

import java.util.Arrays;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Sequence;
import understudy.xdm.types.ArrayItem;

/** The expression {@code [a, b]}, in which each operand makes one member. */
public record SquareArray(Expr[] members) implements Strict {
  @Override
  public Sequence evaluate(Context context) {
    return ArrayItem.of(Arrays.asList(Items.evaluateAll(members, context)));
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(members);
  }

  @Override
  public Expr[] operands() {
    return members;
  }

  @Override
  public Expr on(Expr[] values) {
    return new SquareArray(values);
  }
}
