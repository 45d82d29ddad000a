package understudy.bridge.dom;

import java.util.Objects;
import understudy.xdm.NodeKind;

/** Document order of views. Siblings are ranked by a walk, the first time that two are compared. */
final class DomOrder {
  static final int UNRANKED = -1;

  private DomOrder() {}

  static int compare(DomBacked a, DomBacked b) {
    DomView left = anchor(a);
    DomView right = anchor(b);
    if (left == right) {
      return attributeRank(a) - attributeRank(b);
    }
    int depthOrder = left.depth - right.depth;
    while (left.depth > right.depth) {
      left = parentOf(left);
    }
    while (right.depth > left.depth) {
      right = parentOf(right);
    }
    if (left == right) {
      return depthOrder;
    }
    while (left.parent != right.parent) {
      left = parentOf(left);
      right = parentOf(right);
    }
    return compareSiblings(left, right);
  }

  private static int compareSiblings(DomView left, DomView right) {
    if (left.kind() == NodeKind.ELEMENT && right.kind() == NodeKind.ELEMENT) {
      if (left.elementRank == UNRANKED || right.elementRank == UNRANKED) {
        int rank = 0;
        for (DomView child = parentOf(left).firstElement();
            child != null;
            child = child.nextElement()) {
          child.elementRank = rank++;
        }
      }
      return left.elementRank - right.elementRank;
    }
    if (left.rank == UNRANKED || right.rank == UNRANKED) {
      int rank = 0;
      for (DomView child = parentOf(left).firstChild();
          child != null;
          child = child.nextSibling()) {
        child.rank = rank++;
      }
    }
    return left.rank - right.rank;
  }

  private static DomView anchor(DomBacked node) {
    return node instanceof DomView view ? view : parentOf(node);
  }

  private static int attributeRank(DomBacked node) {
    return node instanceof DomAttribute attribute ? attribute.index : -1;
  }

  private static DomView parentOf(DomBacked node) {
    return Objects.requireNonNull(node.parent);
  }
}
