package understudy.xslt.v3.context;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Filter;
import understudy.expr.path.Intersection;
import understudy.expr.path.Union;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.pattern.Patterns;
import understudy.xslt.pattern.SelectionPattern;

/** A node without a parent is selected from nowhere, but a first step can match it (§5.5.3). */
record OrTop(Pattern selection, Expr expr) implements Pattern {
  @Override
  public boolean matches(Item item, Context context) {
    boolean isTop =
        item instanceof Node node && node.parent() == null && node.kind() != NodeKind.DOCUMENT;
    return isTop ? matchesTop(expr, item, context) : selection.matches(item, context);
  }

  private static boolean matchesTop(Expr part, Item top, Context context) {
    if (part instanceof Intersection both) {
      return matchesTop(both.left(), top, context)
          && matchesTop(both.right(), top, context) == both.keepsShared();
    }
    if (part instanceof Filter filter) {
      return matchesTop(filter.base(), top, context)
          && filter.predicate().accepts(context.copy().focus(top, 1, 1));
    }
    if (part instanceof Union union) {
      for (Expr operand : union.operands()) {
        if (matchesTop(operand, top, context)) {
          return true;
        }
      }
      return false;
    }
    return Patterns.of(part, other -> new SelectionPattern(null, other)).matches(top, context);
  }

  @Override
  public NodeTest test() {
    return selection.test();
  }
}
