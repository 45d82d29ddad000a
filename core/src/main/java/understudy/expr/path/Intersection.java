package understudy.expr.path;

import java.util.HashSet;
import java.util.Set;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.expr.index.Cache;
import understudy.expr.index.Repetition;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/**
 * The expressions {@code left intersect right} and {@code left except right}.
 *
 * @param keepsShared true for {@code intersect}
 */
public record Intersection(
    Expr left, boolean keepsShared, Expr right, Cache cache, Location location)
    implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    Sequence candidates = Operands.nodes(left.evaluate(context), "XPTY0004");
    Sequence rights = right.evaluate(context);
    Repetition repetition = cache.findLong(rights, context);
    Set<Item> others = repetition == null ? setOf(rights) : repetition.members(() -> setOf(rights));
    ItemBuffer kept = new ItemBuffer();
    for (Item node : candidates) {
      if (others.contains(node) == keepsShared) {
        kept.add(node);
      }
    }
    return left.shape().isNodes() ? kept : kept.inDocumentOrder();
  }

  private static Set<Item> setOf(Sequence nodes) {
    Set<Item> set = new HashSet<>();
    for (Item node : Operands.nodes(nodes, "XPTY0004")) {
      set.add(node);
    }
    return set;
  }

  @Override
  public Shape shape() {
    Shape shape = left.shape();
    return shape.isNodes() ? shape : Shape.NODES;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {left, right};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Intersection(values[0], keepsShared, values[1], cache, location);
  }
}
