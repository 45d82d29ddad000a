package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.FirstNode;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** An expression whose value is nodes in document order, and which {@link #walk} defines. */
interface NodeWalk extends Expr {
  NodeSink STOP = node -> false;

  @Override
  boolean walk(Context context, NodeSink sink);

  @Override
  default Sequence evaluate(Context context) {
    ItemBuffer nodes = new ItemBuffer();
    walk(context, nodes);
    return nodes;
  }

  @Override
  default @Nullable Item first(Context context) {
    FirstNode first = new FirstNode();
    walk(context, first);
    return first.node();
  }
}
