package understudy.xdm;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thirteen axes. */
public enum Axis {
  CHILD("child"),
  ATTRIBUTE("attribute"),
  SELF("self"),
  NAMESPACE("namespace"),
  DESCENDANT("descendant"),
  DESCENDANT_OR_SELF("descendant-or-self"),
  FOLLOWING_SIBLING("following-sibling"),
  FOLLOWING("following"),
  PARENT("parent"),
  ANCESTOR("ancestor"),
  ANCESTOR_OR_SELF("ancestor-or-self"),
  PRECEDING_SIBLING("preceding-sibling"),
  PRECEDING("preceding");

  private static final Axis[] ALL = values();

  private final String keyword;

  Axis(String keyword) {
    this.keyword = keyword;
  }

  public static @Nullable Axis named(String keyword) {
    for (Axis axis : ALL) {
      if (axis.keyword.equals(keyword)) {
        return axis;
      }
    }
    return null;
  }

  /** Whether a walk can give nodes against document order. */
  public boolean isReverse() {
    return ordinal() > PARENT.ordinal();
  }

  /** The kind of node that a name test selects on this axis. */
  public NodeKind principalKind() {
    return this == ATTRIBUTE
        ? NodeKind.ATTRIBUTE
        : this == NAMESPACE ? NodeKind.NAMESPACE : NodeKind.ELEMENT;
  }

  /** Gives the nodes that pass the test, nearest first. */
  public boolean walk(Node origin, NodeTest test, NodeSink sink) {
    return switch (this) {
      case CHILD -> origin.walkChildren(test, sink);
      case ATTRIBUTE -> origin.walkAttributes(test, sink);
      case SELF -> origin.offer(test, sink);
      case NAMESPACE -> NamespaceNode.walk(origin, test, sink);
      case DESCENDANT -> origin.walkDescendants(test, sink);
      case DESCENDANT_OR_SELF -> origin.offer(test, sink) && origin.walkDescendants(test, sink);
      case FOLLOWING_SIBLING -> origin.walkFollowingSiblings(test, sink);
      case FOLLOWING -> following(origin, test, sink);
      case PARENT -> {
        Node parent = origin.parent();
        yield parent == null || parent.offer(test, sink);
      }
      case ANCESTOR -> upwards(origin.parent(), test, sink);
      case ANCESTOR_OR_SELF -> upwards(origin, test, sink);
      case PRECEDING_SIBLING -> origin.walkPrecedingSiblings(test, sink);
      case PRECEDING -> preceding(origin, test, sink);
    };
  }

  private static boolean upwards(@Nullable Node start, NodeTest test, NodeSink sink) {
    for (Node node = start; node != null; node = node.parent()) {
      if (!node.offer(test, sink)) {
        return false;
      }
    }
    return true;
  }

  private static boolean following(Node origin, NodeTest test, NodeSink sink) {
    Node owner = origin.parent();
    boolean attached = origin.kind() == NodeKind.ATTRIBUTE || origin.kind() == NodeKind.NAMESPACE;
    if (attached
        && owner != null
        && !(test instanceof LibxmlTest)
        && !owner.walkDescendants(test, sink)) {
      return false;
    }
    NodeSink subtree = sibling -> DESCENDANT_OR_SELF.walk(sibling, test, sink);
    return upwards(origin, NodeTest.ANY, node -> node.walkFollowingSiblings(NodeTest.ANY, subtree));
  }

  private static boolean preceding(Node origin, NodeTest test, NodeSink sink) {
    NodeSink subtree = sibling -> backwardsThrough(sibling, test, sink);
    return upwards(origin, NodeTest.ANY, node -> node.walkPrecedingSiblings(NodeTest.ANY, subtree));
  }

  private static boolean backwardsThrough(Node top, NodeTest test, NodeSink sink) {
    Node node = top.lastDescendantOrSelf();
    while (node.offer(test, sink)) {
      if (node.equals(top)) {
        return true;
      }
      Node before = node.previousSibling();
      node = before == null ? Objects.requireNonNull(node.parent()) : before.lastDescendantOrSelf();
    }
    return false;
  }
}
