package understudy.xdm;

import java.util.Objects;

/** Visits a subtree in document order, by a loop, so that its depth costs no stack. */
public final class Traversal {
  private Traversal() {}

  /** Calls {@code leaveElement} after the content of each element. Skips attributes. */
  public static boolean of(Node top, NodeSink enter, Runnable leaveElement) {
    Node node = top;
    int depth = 0;
    while (enter.accept(node)) {
      Node next = node.firstChild();
      if (next != null) {
        depth++;
      }
      while (next == null) {
        if (node.kind() == NodeKind.ELEMENT) {
          leaveElement.run();
        }
        if (depth == 0) {
          return true;
        }
        next = node.nextSibling();
        if (next == null) {
          node = Objects.requireNonNull(node.parent());
          depth--;
        }
      }
      node = next;
    }
    return false;
  }
}
