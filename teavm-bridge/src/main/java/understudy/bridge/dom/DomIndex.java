package understudy.bridge.dom;

import java.util.Objects;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;

/**
 * The views of a tree by their DOM nodes. Each node has one view, so views compare by identity. A
 * tree needs no index for that as long as it is only walked down and forwards.
 */
final class DomIndex {
  private final JsMap views = JsMap.create();

  /** Takes in the elements that have been reached so far. */
  DomIndex(DomChild root) {
    views.put(root.dom, root);
    DomView element = root instanceof DomView top ? top.readElementAfter() : null;
    for (; element != null; element = element.readElementAfter()) {
      views.put(element.dom, element);
    }
  }

  DomView element(DomNode node, DomView parent) {
    DomView view = views.find(node);
    if (view == null) {
      view = DomView.element(node, parent);
      views.put(node, view);
    }
    return view;
  }

  /** The view of an element or of the top. It costs the node's depth, not the size of the tree. */
  DomView container(DomNode node) {
    DomView known = views.find(node);
    if (known != null) {
      return known;
    }
    JsArray unknown = JsArray.create();
    for (DomNode step = node; known == null; known = views.find(step)) {
      unknown.push(step);
      step = Objects.requireNonNull(step.getParentNode());
    }
    for (int i = unknown.getLength() - 1; i >= 0; i--) {
      known = element((DomNode) unknown.get(i), known);
    }
    return known;
  }

  Node find(DomNode node) {
    DomNode owner = node.getNodeType() == DomNode.ATTRIBUTE ? node.getOwnerElement() : null;
    if (owner != null) {
      for (DomAttribute attribute : container(owner).attributes()) {
        if (attribute.requireName().sameAs(DomNames.of(node))) {
          return attribute;
        }
      }
    }
    DomChild view = views.find(node);
    if (view != null || node.getNodeType() == DomNode.ELEMENT) {
      return view != null ? view : container(node);
    }
    DomView parent = container(Objects.requireNonNull(node.getParentNode()));
    view = DomChildren.leaf(parent, node);
    if (view == null) {
      view = DomLeaf.of(parent.tree, node, parent, DomChildren.elementUpTo(parent, node));
      views.put(node, view);
    }
    return view;
  }

  /** Does not ask a live collection for its length, which would make it search to the end. */
  boolean offerAll(JsArray elements, NodeTest test, NodeSink sink) {
    for (int i = 0; ; i++) {
      DomNode element = (DomNode) elements.get(i);
      if (Js.isAbsent(element)) {
        return true;
      }
      DomView parent = container(Objects.requireNonNull(element.getParentNode()));
      if (!element(element, parent).offer(test, sink)) {
        return false;
      }
    }
  }
}
