package understudy.expr.optimize;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Rewritten;
import understudy.expr.Streamed;
import understudy.expr.path.Path;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/**
 * A path such as {@code $row/../cell[@k = $k]}, whose start may give the same node by another way
 * each time. Its last step is then a {@link Search} from that node.
 */
record FromOneNode(Path original, Expr search) implements Rewritten, Streamed {
  @Override
  public Sequence evaluate(Context context) {
    ItemBuffer nodes = new ItemBuffer();
    walk(context, nodes);
    return nodes;
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    Sequence origins = original.start().evaluate(context);
    return origins.size() == 1 && origins.get(0) instanceof Node origin
        ? search.walk(context.copy().focus(origin, 1, 1), sink)
        : original.from(new Literal(origins)).walk(context, sink);
  }
}
