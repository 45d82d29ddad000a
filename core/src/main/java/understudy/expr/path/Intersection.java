package understudy.expr.path;

import java.util.HashSet;
import java.util.Set;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/**
 * The expressions {@code left intersect right} and {@code left except right}.
 *
 * @param keepsShared true for {@code intersect}
 */
public record Intersection(Expr left, boolean keepsShared, Expr right, Location location)
    implements Located {
  @Override
  public Sequence compute(Context context) {
    Sequence candidates = Operands.nodes(left.evaluate(context), "XPTY0004");
    Set<Item> others = new HashSet<>();
    for (Item node : Operands.nodes(right.evaluate(context), "XPTY0004")) {
      others.add(node);
    }
    ItemBuffer kept = new ItemBuffer();
    for (Item node : candidates) {
      if (others.contains(node) == keepsShared) {
        kept.add(node);
      }
    }
    return left.shape().isNodes() ? kept : kept.inDocumentOrder();
  }

  @Override
  public Shape shape() {
    Shape shape = left.shape();
    return shape.isNodes() ? shape : Shape.NODES;
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(left, right);
  }
}
