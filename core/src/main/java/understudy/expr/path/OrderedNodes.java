package understudy.expr.path;

import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;

/** Searches nodes that are in document order. */
public final class OrderedNodes {
  private OrderedNodes() {}

  /** How many of the nodes come before one that need not be among them. */
  public static int countBefore(Sequence nodes, Node node) {
    int low = 0;
    for (int high = nodes.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (((Node) nodes.get(middle)).compareOrder(node) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public static boolean contains(Sequence nodes, Node node) {
    int index = countBefore(nodes, node);
    return index < nodes.size() && nodes.get(index).equals(node);
  }

  /** Whether a node has its place in the order without being anyone's child. */
  public static boolean isAttached(Node node) {
    return node.kind() == NodeKind.ATTRIBUTE || node.kind() == NodeKind.NAMESPACE;
  }
}
