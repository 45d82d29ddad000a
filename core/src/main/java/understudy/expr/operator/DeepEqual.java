package understudy.expr.operator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;

/** The comparison of {@code fn:deep-equal} (F&amp;O 3.1 §14.2.3). */
public record DeepEqual(Comparer comparer) {
  public boolean sequences(Sequence a, Sequence b) {
    boolean equal = a.size() == b.size();
    for (int i = 0; equal && i < a.size(); i++) {
      equal = items(a.get(i), b.get(i));
    }
    return equal;
  }

  private boolean items(Item a, Item b) {
    if (a instanceof Atomic x && b instanceof Atomic y) {
      return comparer.same(x, y);
    }
    if (a instanceof Node x && b instanceof Node y) {
      return trees(x, y);
    }
    if (a instanceof MapItem x && b instanceof MapItem y) {
      return maps(x, y);
    }
    if (a instanceof ArrayItem x && b instanceof ArrayItem y) {
      boolean equal = x.count() == y.count();
      for (int i = 0; equal && i < x.count(); i++) {
        equal = sequences(x.member(i), y.member(i));
      }
      return equal;
    }
    if (isOpaque(a) || isOpaque(b)) {
      throw new XdmError("FOTY0015", (isOpaque(a) ? a : b).describe() + " cannot be compared");
    }
    return false;
  }

  private static boolean isOpaque(Item item) {
    return item instanceof FunctionItem
        && !(item instanceof MapItem)
        && !(item instanceof ArrayItem);
  }

  private boolean maps(MapItem a, MapItem b) {
    if (a.count() != b.count()) {
      return false;
    }
    for (MapItem.Entry entry : a.entries()) {
      Sequence other = b.get(entry.key());
      if (other == null || !sequences(entry.value(), other)) {
        return false;
      }
    }
    return true;
  }

  /** A loop over pairs of nodes, so that depth costs no stack. */
  private boolean trees(Node first, Node second) {
    Deque<Node> pending = new ArrayDeque<>();
    pending.add(first);
    pending.add(second);
    while (!pending.isEmpty()) {
      Node b = pending.removeLast();
      Node a = pending.removeLast();
      Sequence left = children(a);
      Sequence right = children(b);
      if (left.size() != right.size() || !shallow(a, b)) {
        return false;
      }
      for (int i = 0; i < left.size(); i++) {
        pending.add((Node) left.get(i));
        pending.add((Node) right.get(i));
      }
    }
    return true;
  }

  private static Sequence children(Node parent) {
    ItemBuffer children = new ItemBuffer();
    parent.walkChildren(
        NodeTest.ANY,
        child ->
            (child.kind() != NodeKind.ELEMENT && child.kind() != NodeKind.TEXT)
                || children.accept(child));
    return children;
  }

  private boolean shallow(Node a, Node b) {
    if (a.kind() != b.kind() || !Objects.equals(a.name(), b.name())) {
      return false;
    }
    return switch (a.kind()) {
      case DOCUMENT -> true;
      case ELEMENT -> hasAttributesOf(a, b) && hasAttributesOf(b, a);
      case NAMESPACE -> a.stringValue().equals(b.stringValue());
      default -> comparer.collation().equal(a.stringValue(), b.stringValue());
    };
  }

  private boolean hasAttributesOf(Node element, Node other) {
    return other.walkAttributes(
        NodeTest.ANY,
        attribute -> {
          Node own = element.attribute(attribute.requireName());
          return own != null && shallow(own, attribute);
        });
  }
}
