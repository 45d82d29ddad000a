package understudy.xslt.pattern;

import java.util.Map;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.expr.path.OrderedNodes;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * Tells whether an expression selects a node. Where it can, it keeps what the expression selected
 * for the run: otherwise matching {@code row[last()]} against every row would be quadratic.
 */
final class Selection {
  private final Memo<Map<Node, Sequence>> byOrigin = Memo.table();
  private final Expr expr;
  private final boolean isRepeatable;

  Selection(Expr expr) {
    this.expr = expr;
    this.isRepeatable = !Depends.on(Depends.LOCALS | Depends.CURRENT | Depends.OTHER, expr);
  }

  boolean contains(Node origin, Node node, Context context) {
    Sequence nodes = isRepeatable ? remembered(origin, context) : select(origin, context);
    return OrderedNodes.contains(nodes, node);
  }

  private Sequence remembered(Node origin, Context context) {
    Map<Node, Sequence> known = context.environment().memo(byOrigin);
    Sequence nodes = known.get(origin);
    if (nodes == null) {
      nodes = select(origin, context);
      known.put(origin, nodes);
    }
    return nodes;
  }

  private Sequence select(Node origin, Context context) {
    ItemBuffer nodes = new ItemBuffer();
    for (Item item : expr.evaluate(context.copy().focus(origin, 1, 1))) {
      if (item instanceof Node) {
        nodes.add(item);
      }
    }
    return nodes.inDocumentOrder();
  }
}
