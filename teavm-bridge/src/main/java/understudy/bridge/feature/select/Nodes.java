package understudy.bridge.feature.select;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomBuilder;
import understudy.bridge.dom.DomFit;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Traversal;

/** The way between DOM nodes and the engine's, for one evaluation. */
final class Nodes {
  /** Where the documents came from that were built here, which a DOM cannot be told. */
  private static final JsMap ADDRESSES = JsMap.weak();

  private final @Nullable JSObject near;
  private final Reads reads;
  private JsMap trees = JsMap.create();
  private @Nullable JsMap handedOut;
  private @Nullable Map<Node, JsValue> built;

  /** New nodes are made in the DOM of {@code near}, if that is a node. */
  Nodes(@Nullable JSObject near, Reads reads) {
    this.near = near;
    this.reads = reads;
  }

  /** Takes a new look at the DOM from now on. */
  void forget() {
    trees = JsMap.create();
    handedOut = null;
  }

  Node view(DomNode node) {
    Node known = handedOut == null ? null : handedOut.find(node);
    if (known != null) {
      return known;
    }
    DomNode top = DomTree.topOf(node);
    DomTree tree = trees.find(top);
    if (tree == null) {
      String address = ADDRESSES.find(top);
      tree = DomTree.live(top, address != null ? address : top.document().baseUri(), reads);
      trees.put(top, tree);
      reads.note(top, Reads.TREE);
    }
    return tree.find(node);
  }

  /** As {@link #toDom}, for a function that may give the node back. */
  JSObject handOut(Node node) {
    JSObject dom = toDom(node);
    if (DomNode.isNode(dom)) {
      handedOut = handedOut == null ? JsMap.create() : handedOut;
      handedOut.put(dom, node);
    }
    return dom;
  }

  /** A tree of the engine's own is built in the DOM first. What no DOM can hold gives its text. */
  JSObject toDom(Node node) {
    if (node instanceof DomBacked view) {
      return view.dom();
    }
    Node parent = node.parent();
    if (node.kind() == NodeKind.ATTRIBUTE && parent != null) {
      QName name = node.requireName();
      return Objects.requireNonNull(
          ((DomNode) toDom(parent)).getAttributeNodeNS(name.uri(), name.local()));
    }
    if (node.kind() == NodeKind.ATTRIBUTE || node.kind() == NodeKind.NAMESPACE) {
      return Js.of(node.stringValue());
    }
    built = built == null ? new HashMap<>() : built;
    if (!built.containsKey(node)) {
      build(node.root(), built);
    }
    JsValue dom = built.get(node);
    return dom == null ? Js.of(node.stringValue()) : Objects.requireNonNull(dom.js());
  }

  private void build(Node root, Map<Node, JsValue> counterparts) {
    DomNode document = Registry.SHARED.platform().newDocument(near);
    DomNode top = DomFit.fitsDocument(root) ? document : document.createDocumentFragment();
    JsArray open = JsArray.create();
    open.push(top);
    Traversal.of(
        root,
        node -> {
          DomNode parent = (DomNode) open.get(open.getLength() - 1);
          DomNode dom = node.kind() == NodeKind.DOCUMENT ? top : append(node, parent);
          counterparts.put(node, new JsValue(dom));
          if (node.kind() == NodeKind.ELEMENT) {
            open.push(dom);
          }
          return true;
        },
        () -> open.pop());
    if (!root.info().documentUri().isEmpty()) {
      ADDRESSES.put(top, root.info().documentUri());
    }
  }

  private static DomNode append(Node node, DomNode parent) {
    DomBuilder out = new DomBuilder(parent, false);
    switch (node.kind()) {
      case ELEMENT -> {
        out.startTag(node.requireName());
        DomFit.declarations(node).forEach(link -> out.namespace(link.prefix(), link.uri()));
        node.walkAttributes(
            NodeTest.ANY,
            attribute -> {
              out.attribute(attribute.requireName(), attribute.stringValue());
              return true;
            });
      }
      case TEXT -> out.text(node.stringValue());
      case COMMENT -> out.comment(node.stringValue());
      default -> out.processingInstruction(node.requireName().local(), node.stringValue());
    }
    return Objects.requireNonNull(parent.getLastChild());
  }
}
