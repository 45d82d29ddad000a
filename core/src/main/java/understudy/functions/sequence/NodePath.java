package understudy.functions.sequence;

import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The path from a node's root to the node, as {@code fn:path} writes it. */
final class NodePath {
  private static final String FN = "Q{" + Uris.FN + "}";

  private NodePath() {}

  static String of(Node node) {
    String path = "";
    Node top = node;
    for (Node parent = top.parent(); parent != null; parent = top.parent()) {
      path = "/" + step(top) + path;
      top = parent;
    }
    if (top.kind() != NodeKind.DOCUMENT) {
      return FN + "root()" + path;
    }
    return path.isEmpty() ? "/" : path;
  }

  private static String step(Node node) {
    QName name = node.name();
    String local = name == null ? "" : name.local();
    String expanded = "Q{" + (name == null ? "" : name.uri()) + "}" + local;
    return switch (node.kind()) {
      case ATTRIBUTE -> "@" + (expanded.startsWith("Q{}") ? local : expanded);
      case NAMESPACE -> "namespace::" + (name == null ? "*[" + FN + "local-name()=\"\"]" : local);
      case TEXT -> "text()" + position(node);
      case COMMENT -> "comment()" + position(node);
      case PROCESSING_INSTRUCTION -> "processing-instruction(" + local + ")" + position(node);
      default -> expanded + position(node);
    };
  }

  private static String position(Node node) {
    QName name = node.name();
    ItemBuffer before = new ItemBuffer();
    node.walkPrecedingSiblings(
        name == null ? NodeTest.of(node.kind()) : NodeTest.named(node.kind(), name), before);
    return "[" + (before.size() + 1) + "]";
  }
}
