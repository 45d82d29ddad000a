package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Operands;
import understudy.expr.Relation;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.BooleanValue;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * The expressions {@code is}, {@code <<} and {@code >>}: a relation of places in document order.
 */
public record NodeComparison(Expr left, Relation relation, Expr right, Location location)
    implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    Node a = node(left.evaluate(context));
    Node b = node(right.evaluate(context));
    if (a == null || b == null) {
      return Sequence.empty();
    }
    return BooleanValue.of(
        relation == Relation.EQUAL ? a.equals(b) : relation.holds(a.compareOrder(b), 0));
  }

  private static @Nullable Node node(Sequence value) {
    if (value.size() > 1) {
      throw Items.notSingle(value, "an operand of a node comparison");
    }
    return value.isEmpty() ? null : Operands.node(value.get(0), "XPTY0004");
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {left, right};
  }

  @Override
  public Expr on(Expr[] values) {
    return new NodeComparison(values[0], relation, values[1], location);
  }
}
