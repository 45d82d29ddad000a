package understudy.expr.sequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.types.Slice;

/** The expression {@code a, b, c}. */
public record Comma(Expr[] branches) implements Branching {
  public static final Expr EMPTY = new Literal(Sequence.empty());

  public static Expr of(List<Expr> operands) {
    return operands.size() > 1
        ? new Comma(operands.toArray(new Expr[0]))
        : operands.isEmpty() ? EMPTY : operands.get(0);
  }

  @Override
  public Sequence evaluate(Context context) {
    Sequence items = branches[0].evaluate(context);
    for (int i = 1; i < branches.length; i++) {
      items = Slice.concat(items, branches[i].evaluate(context));
    }
    return items;
  }

  @Override
  public @Nullable Item first(Context context) {
    for (Expr operand : branches) {
      Item first = operand.first(context);
      if (first != null) {
        return first;
      }
    }
    return null;
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(branches);
  }
}
