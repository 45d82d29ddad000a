package understudy.bridge.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Axis;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/**
 * A view of a DOM node that knows its ancestors, of type {@code P}. Document order and the
 * namespaces in scope follow from them, however the DOM is read.
 */
public abstract class PositionedNode<P extends PositionedNode<P>> extends Node {
  private static final int UNRANKED = -1;

  protected final @Nullable P parent;
  final int depth;

  /** Among the parent's attributes or children, once two of them have been compared. */
  int rank = UNRANKED;

  /** Of an element, once read. Of a document, those for its element to inherit. */
  @Nullable Namespaces bindings;

  /** Elements are ranked apart, so that to sort them reads none of the text between them. */
  private int elementRank = UNRANKED;

  protected PositionedNode(NodeKind kind, @Nullable QName name, @Nullable P parent) {
    super(kind, name);
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** The one view of this node that has its parent, where there can be several. */
  protected PositionedNode<?> positioned() {
    return this;
  }

  /** The bindings of this element. Those of its ancestors have been read. */
  protected Namespaces readBindings(Namespaces inherited) {
    return inherited;
  }

  @Override
  public final Namespaces namespaces() {
    if (kind() != NodeKind.ELEMENT) {
      return Namespaces.NONE;
    }
    PositionedNode<?> element = bindings != null ? this : positioned();
    if (element.bindings != null) {
      return element.bindings;
    }
    Namespaces inherited = element.parent == null ? null : element.parent.bindings;
    if (inherited != null) {
      element.bindings = element.readBindings(inherited);
      return element.bindings;
    }
    // From the top down, since recursion could not go as deep as a document can.
    List<PositionedNode<?>> unread = new ArrayList<>();
    PositionedNode<?> outer = element;
    for (; outer != null && outer.bindings == null; outer = outer.parent) {
      unread.add(outer);
    }
    Namespaces scope = outer == null ? Namespaces.NONE : Objects.requireNonNull(outer.bindings);
    for (int i = unread.size() - 1; i >= 0; i--) {
      PositionedNode<?> node = unread.get(i);
      scope = node.kind() == NodeKind.ELEMENT ? node.readBindings(scope) : scope;
      node.bindings = scope;
    }
    return scope;
  }

  @Override
  protected final int compareWithinTree(Node other) {
    PositionedNode<?> left = positioned();
    PositionedNode<?> right = ((PositionedNode<?>) other).positioned();
    int depthOrder = left.depth - right.depth;
    while (left.depth > right.depth) {
      left = left.above();
    }
    while (right.depth > left.depth) {
      right = right.above();
    }
    if (left == right) {
      return depthOrder;
    }
    while (left.parent != right.parent) {
      left = left.above();
      right = right.above();
    }
    int order = left.compareToSibling(right);
    // A facade may give nodes a parent that does not list them.
    return order != 0 ? order : left.hashCode() - right.hashCode();
  }

  private PositionedNode<?> above() {
    return Objects.requireNonNull(parent);
  }

  private int compareToSibling(PositionedNode<?> other) {
    NodeKind kind = kind();
    if (kind == NodeKind.ELEMENT && other.kind() == kind) {
      if (elementRank == UNRANKED || other.elementRank == UNRANKED) {
        above().walkChildren(NodeTest.of(kind), new Ranking(true));
      }
      return elementRank - other.elementRank;
    }
    boolean isAttribute = kind == NodeKind.ATTRIBUTE;
    if (isAttribute != (other.kind() == NodeKind.ATTRIBUTE)) {
      return isAttribute ? -1 : 1;
    }
    if (rank == UNRANKED || other.rank == UNRANKED) {
      (isAttribute ? Axis.ATTRIBUTE : Axis.CHILD).walk(above(), NodeTest.ANY, new Ranking(false));
    }
    return rank - other.rank;
  }

  private static final class Ranking implements NodeSink {
    private final boolean ofElements;
    private int next;

    Ranking(boolean ofElements) {
      this.ofElements = ofElements;
    }

    @Override
    public boolean accept(Node node) {
      PositionedNode<?> sibling = ((PositionedNode<?>) node).positioned();
      if (ofElements) {
        sibling.elementRank = next++;
      } else {
        sibling.rank = next++;
      }
      return true;
    }
  }
}
