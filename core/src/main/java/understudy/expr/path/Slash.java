package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** The expression {@code start/next}, where {@code next} is not an axis step. */
public record Slash(Expr start, Expr next, Location location) implements Located {
  /** A {@link Path} where that will do. */
  public static Expr of(Expr start, Expr next, Location location) {
    if (next instanceof Step step) {
      // The path refuses a context item that is no node, so past it the item is one.
      return Path.of(start instanceof ContextItem ? new ContextItem(Shape.NODE) : start, step);
    }
    return new Slash(start, next, location);
  }

  @Override
  public Sequence compute(Context context) {
    return ordered(
        SimpleMap.map(Operands.nodes(start.evaluate(context), "XPTY0019"), next, context));
  }

  /** The value of a path, given all that its last step gave. */
  public static Sequence ordered(Sequence results) {
    int nodes = 0;
    for (int i = 0; i < results.size(); i++) {
      nodes += results.get(i) instanceof Node ? 1 : 0;
    }
    if (nodes > 0 && nodes < results.size()) {
      throw new XdmError("XPTY0018", "the last step of a path gives both nodes and other items");
    }
    if (nodes < 2) {
      return results;
    }
    ItemBuffer copy = new ItemBuffer();
    copy.addAll(results);
    return copy.inDocumentOrder();
  }

  @Override
  public Shape shape() {
    return next.shape().isNodes() ? Shape.NODES : Shape.ANY;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {start, next};
  }

  @Override
  public int dependencies() {
    return start.dependencies() | (next.dependencies() & ~Depends.FOCUS);
  }
}
