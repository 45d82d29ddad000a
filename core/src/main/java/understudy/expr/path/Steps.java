package understudy.expr.path;

import java.util.HashSet;
import java.util.Set;
import understudy.expr.Context;
import understudy.expr.Operands;
import understudy.xdm.Axis;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** Takes a step from many nodes, without going over the same part of a tree again and again. */
final class Steps {
  private Steps() {}

  /** The selected nodes, in document order. */
  static Sequence fromEach(Sequence items, Step step, Context context) {
    Sequence origins = Operands.nodes(items, "XPTY0019");
    Axis axis = step.axis();
    ItemBuffer nodes = new ItemBuffer();
    // The first four axes, and the parent, reach a node from few origins.
    if (axis.ordinal() <= Axis.NAMESPACE.ordinal() || axis == Axis.PARENT || step.isPositional()) {
      collect(origins, step, context, nodes);
    } else {
      ItemBuffer ordered = new ItemBuffer();
      ordered.addAll(origins);
      if (axis == Axis.DESCENDANT || axis == Axis.DESCENDANT_OR_SELF) {
        collect(outermost(ordered.inDocumentOrder()), step, context, nodes);
      } else {
        collectUntilSeen(ordered.inDocumentOrder(), step, context, nodes);
      }
    }
    return nodes.inDocumentOrder();
  }

  private static void collect(Sequence origins, Step step, Context context, ItemBuffer nodes) {
    int settled = 0;
    for (int i = 0, size = origins.size(); i < size; i++) {
      step.walkFrom((Node) origins.get(i), context, nodes);
      // A step such as following::a[position() > 1] repeats its nodes; they must not pile up.
      if (nodes.size() > settled * 2 + 100_000) {
        settled = nodes.inDocumentOrder().size();
      }
    }
  }

  /** The nodes that are not descendants of others among them. */
  private static Sequence outermost(Sequence nodes) {
    ItemBuffer kept = new ItemBuffer();
    Node end = null;
    for (int i = 0, size = nodes.size(); i < size; i++) {
      Node node = (Node) nodes.get(i);
      if (end == null || end.compareOrder(node) < 0) {
        end = node.lastDescendantOrSelf();
        kept.add(node);
      } else if (OrderedNodes.isAttached(node)) {
        kept.add(node);
      }
    }
    return kept;
  }

  /**
   * Beyond a node that an earlier walk gave, an axis holds only more of them. That is so for {@code
   * preceding} if the last origin comes first.
   */
  private static void collectUntilSeen(
      Sequence origins, Step step, Context context, ItemBuffer nodes) {
    Set<Node> seen = new HashSet<>();
    NodeSink sink = node -> seen.add(node) && nodes.accept(node);
    int size = origins.size();
    for (int i = 0; i < size; i++) {
      step.walkAxis(
          (Node) origins.get(step.axis() == Axis.PRECEDING ? size - 1 - i : i), context, sink);
    }
  }
}
