package understudy.xslt.pattern;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;

/**
 * A pattern by its definition: it matches what its expression selects from any ancestor or from the
 * node itself. This serves {@code id()}, {@code key()} and the rarer forms of XSLT 3.0.
 */
public final class SelectionPattern implements Pattern {
  private final @Nullable Pattern before;
  private final Selection selection;
  private final boolean isRelative;

  /** With {@code before}, only the nodes that match it can be selected from. */
  public SelectionPattern(@Nullable Pattern before, Expr expr) {
    this.before = before;
    this.selection = new Selection(expr);
    this.isRelative = Depends.on(Depends.ITEM, expr);
  }

  @Override
  public boolean matches(Item item, Context context) {
    if (!(item instanceof Node node)) {
      return false;
    }
    for (Node origin = isRelative ? node : node.root(); origin != null; origin = origin.parent()) {
      if ((before == null || before.matches(origin, context))
          && selection.contains(origin, node, context)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public NodeTest test() {
    return NodeTest.ANY;
  }
}
