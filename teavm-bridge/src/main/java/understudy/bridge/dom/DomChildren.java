package understudy.bridge.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.xdm.NodeKind;
import understudy.xdm.Whitespace;

/**
 * Finds the children that the data model has among a DOM's. Adjacent text and CDATA are one node;
 * empty text, stripped white space and the doctype are none. Nor are the XML declaration and the
 * white space around the outermost element, which xmldom keeps.
 */
final class DomChildren {
  private DomChildren() {}

  /** The first child from a DOM node onwards. {@code before} is the last element before that. */
  static @Nullable DomChild from(
      DomView parent, @Nullable DomNode start, @Nullable DomView before) {
    DomTree tree = parent.tree;
    tree.note(parent.dom, Reads.MEMBERS);
    for (DomNode node = start, after; node != null; node = after) {
      int type = node.getNodeType();
      if (type == DomNode.ELEMENT) {
        return parent.elementAfter(before, node);
      }
      if (type == DomNode.COMMENT
          || (type == DomNode.INSTRUCTION && !node.getNodeName().equals("xml"))) {
        return DomLeaf.of(tree, node, parent, before);
      }
      String text = type == DomNode.TEXT || type == DomNode.CDATA ? node.getNodeValue() : "";
      after = node.getNextSibling();
      for (; after != null && !text.isEmpty() && after.isText(); after = after.getNextSibling()) {
        text += after.getNodeValue();
      }
      boolean mayGo = tree.strips != null || parent.kind() == NodeKind.DOCUMENT;
      if (!text.isEmpty() && !(mayGo && Whitespace.isBlank(text) && stripsSpace(parent))) {
        text = tree.hasLineFeeds && text.contains("\r") ? withLineFeeds(text) : text;
        return new DomLeaf(NodeKind.TEXT, tree, node, parent, text, after, before);
      }
    }
    return null;
  }

  /**
   * A child to walk on from, to reach a DOM node: the last element up to it, or else the first
   * child. Only elements can be looked up, so this is how every other child keeps to one view.
   */
  static @Nullable DomChild upTo(DomView parent, @Nullable DomNode limit) {
    DomView element = elementUpTo(parent, limit);
    return element != null ? element : parent.firstChild();
  }

  static @Nullable DomView elementUpTo(DomView parent, @Nullable DomNode limit) {
    for (DomNode node = limit; node != null; node = node.getPreviousSibling()) {
      if (node.getNodeType() == DomNode.ELEMENT) {
        return parent.tree.index().element(node, parent);
      }
    }
    return null;
  }

  /** The view of a child that is not an element; null if the data model has none. */
  static @Nullable DomChild leaf(DomView parent, DomNode node) {
    DomNode start = node;
    for (DomNode piece = node;
        piece != null && piece.isText();
        piece = piece.getPreviousSibling()) {
      start = piece.getNodeValue().isEmpty() ? start : piece;
    }
    DomChild child = upTo(parent, start);
    while (child != null && !Js.same(child.dom(), start)) {
      child = child.nextSibling();
    }
    return child;
  }

  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace("\r", "\n");
  }

  private static boolean stripsSpace(DomView parent) {
    if (parent.kind() == NodeKind.DOCUMENT) {
      return parent.tree.asSerialized || parent.dom.getNodeType() == DomNode.DOCUMENT;
    }
    return Objects.requireNonNull(parent.tree.strips).test(parent.requireName())
        && !spaceMode(parent).equals("preserve");
  }

  private static String spaceMode(DomView element) {
    DomView source = element;
    String mode = element.spaceMode;
    while (mode == null) {
      mode = source.kind() == NodeKind.ELEMENT ? source.dom().getAttribute("xml:space") : "default";
      if (mode == null || mode.isEmpty()) {
        source = Objects.requireNonNull(source.parent);
        mode = source.spaceMode;
      }
    }
    for (DomView inner = element; inner != null && inner != source.parent; inner = inner.parent) {
      inner.spaceMode = mode;
    }
    return mode;
  }
}
