package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;

/** The view of a DOM node that can have siblings. Its links are null until they are read. */
abstract class DomChild extends DomBacked {
  final DomNode dom;

  @Nullable DomChild next;
  @Nullable DomChild previous;
  boolean isLast;

  DomChild(NodeKind kind, DomTree tree, DomNode dom, @Nullable DomView parent) {
    super(kind, null, tree, parent);
    this.dom = dom;
  }

  @Override
  public final DomNode dom() {
    return dom;
  }

  /** Reads {@link #next}. */
  abstract @Nullable DomChild readNext(DomView parent);

  /** The first element among the following siblings. */
  abstract @Nullable DomView nextElement();

  @Override
  public final @Nullable DomChild nextSibling() {
    if (next == null && !isLast) {
      next = parent == null ? null : readNext(parent);
      if (next == null) {
        isLast = true;
      } else {
        next.previous = this;
      }
    }
    return next;
  }

  @Override
  public final @Nullable DomChild previousSibling() {
    if (previous == null && parent != null && parent.first != this) {
      tree.note(parent.dom, Reads.MEMBERS);
      DomChild before = DomChildren.upTo(parent, dom.getPreviousSibling());
      while (before != null && before != this && previous == null) {
        before = before.nextSibling();
      }
    }
    return previous;
  }

  @Override
  public final boolean walkFollowingSiblings(NodeTest test, NodeSink sink) {
    return test.kind() == NodeKind.ELEMENT
        ? DomView.walkElements(nextElement(), test, sink)
        : walkFrom(nextSibling(), test, sink);
  }

  static boolean walkFrom(@Nullable DomChild start, NodeTest test, NodeSink sink) {
    for (DomChild node = start; node != null; node = node.nextSibling()) {
      if ((test == NodeTest.ANY || test.matches(node)) && !sink.accept(node)) {
        return false;
      }
    }
    return true;
  }
}
