package understudy.bridge.dom;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;

/**
 * Finds the children that the data model has among a DOM's. Adjacent text and CDATA are one node;
 * empty text, stripped white space and the doctype are none. Nor are the XML declaration and the
 * white space around the outermost element, which xmldom keeps.
 */
final class DomChildren {
  private DomChildren() {}

  /** The first child from a DOM node onwards. */
  static @Nullable DomView from(DomView parent, @Nullable DomNode start) {
    for (DomNode node = start, after; node != null; node = after) {
      int type = node.getNodeType();
      if (type == DomNode.ELEMENT) {
        return parent.tree.element(node, parent);
      }
      if (type == DomNode.COMMENT
          || (type == DomNode.INSTRUCTION && !node.getNodeName().equals("xml"))) {
        return new DomView(parent.tree, node, node.kind(), parent);
      }
      String text = type == DomNode.TEXT || type == DomNode.CDATA ? node.getNodeValue() : "";
      after = node.getNextSibling();
      for (; !text.isEmpty() && after != null && after.isText(); after = after.getNextSibling()) {
        text += after.getNodeValue();
      }
      if (!text.isEmpty() && !isStripped(text, parent)) {
        return DomView.text(
            parent, node, parent.tree.hasLineFeeds ? withLineFeeds(text) : text, after);
      }
    }
    return null;
  }

  /**
   * A child to walk on from, to reach a DOM node: the last element up to it, or else the first
   * child. Only elements can be looked up, so this is how every other child keeps to one view.
   */
  static @Nullable DomView upTo(DomView parent, @Nullable DomNode limit) {
    for (DomNode node = limit; node != null; node = node.getPreviousSibling()) {
      if (node.getNodeType() == DomNode.ELEMENT) {
        return parent.tree.element(node, parent);
      }
    }
    return parent.firstChild();
  }

  /** The view of a child that is not an element; null if the data model has none. */
  static @Nullable DomView leaf(DomView parent, DomNode node) {
    DomNode start = node;
    for (DomNode piece = node;
        piece != null && piece.isText();
        piece = piece.getPreviousSibling()) {
      start = piece.getNodeValue().isEmpty() ? start : piece;
    }
    DomView child = upTo(parent, start);
    while (child != null && !Js.same(child.dom(), start)) {
      child = child.nextSibling();
    }
    return child;
  }

  static String withLineFeeds(String text) {
    return text.contains("\r") ? text.replace("\r\n", "\n").replace('\r', '\n') : text;
  }

  private static boolean isStripped(String text, DomView parent) {
    if (parent.kind() == NodeKind.DOCUMENT) {
      boolean isDocument =
          parent.tree.asSerialized || parent.dom().getNodeType() == DomNode.DOCUMENT;
      return isDocument && Whitespace.isBlank(text);
    }
    Predicate<QName> strips = parent.tree.strips;
    return strips != null
        && Whitespace.isBlank(text)
        && strips.test(parent.requireName())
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
