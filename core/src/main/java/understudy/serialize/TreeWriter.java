package understudy.serialize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;

/** Walks a tree for a serializer. It loops, and keeps a frame for each element that is open. */
public abstract class TreeWriter<F extends TreeWriter.Frame> {
  /** A node whose children are being written. */
  public static class Frame {
    public final Node node;

    /** The child after the one that is being written. */
    public @Nullable Node next;

    public Frame(Node node) {
      this.node = node;
      this.next = node.firstChild();
    }
  }

  /**
   * Writes a child of {@code parent}. For an element whose content is to follow, returns a frame.
   */
  protected abstract @Nullable F open(Node node, F parent);

  protected abstract void close(F frame, F parent);

  protected final void writeChildren(F top) {
    List<F> outer = new ArrayList<>();
    F frame = top;
    while (frame.next != null || !outer.isEmpty()) {
      Node node = frame.next;
      if (node == null) {
        F parent = outer.remove(outer.size() - 1);
        close(frame, parent);
        frame = parent;
        continue;
      }
      frame.next = node.nextSibling();
      F inner = open(node, frame);
      if (inner != null) {
        outer.add(frame);
        frame = inner;
      }
    }
  }
}
