package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Streamed;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** An expression whose value is nodes in document order, and which {@link #walk} defines. */
interface NodeWalk extends Streamed {
  NodeSink STOP = node -> false;

  @Override
  boolean walk(Context context, NodeSink sink);

  @Override
  default Sequence evaluate(Context context) {
    ItemBuffer nodes = new ItemBuffer();
    walk(context, nodes);
    return nodes;
  }
}
