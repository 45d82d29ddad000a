package understudy.expr;

import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** The expression {@code .}; in XPath 1.0 its shape is always a node. */
public record ContextItem(Shape shape) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return context.item();
  }

  @Override
  public Item first(Context context) {
    return context.item();
  }

  @Override
  public int dependencies() {
    return Depends.ITEM;
  }
}
