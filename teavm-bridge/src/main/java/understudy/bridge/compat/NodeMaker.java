package understudy.bridge.compat;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomFit;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Traversal;
import understudy.xdm.Uris;

/** Builds the engine's own trees with a caller's nodes factory, each tree once. */
final class NodeMaker {
  private final Forest forest;
  private final Map<Node, JsValue> made = new HashMap<>();

  NodeMaker(Forest forest) {
    this.forest = forest;
  }

  DomNode find(Node node) {
    Node parent = node.parent();
    if (node.kind() == NodeKind.NAMESPACE) {
      return namespace(node, parent == null ? null : forest.toDom(parent));
    }
    if (node.kind() == NodeKind.ATTRIBUTE && parent != null) {
      Node attribute = forest.toNode(find(parent)).attribute(node.requireName());
      return forest.toDom(Objects.requireNonNull(attribute));
    }
    return made.containsKey(node) ? built(node) : build(node.root()).built(node);
  }

  DomNode built(Node node) {
    return (DomNode) Objects.requireNonNull(Objects.requireNonNull(made.get(node)).js());
  }

  /** Builds a node and its descendants. */
  NodeMaker build(Node top) {
    Traversal.of(
        top,
        node -> {
          DomNode dom = shell(node, node.name());
          made.put(node, new JsValue(dom));
          if (!node.equals(top)) {
            forest.writer().insertBefore(built(Objects.requireNonNull(node.parent())), dom, null);
          }
          return true;
        },
        () -> {});
    return this;
  }

  /** A node like this one under the given name, with attributes but without children. */
  DomNode shell(Node node, @Nullable QName name) {
    DomNode factory = forest.factory();
    if (name == null) {
      return switch (node.kind()) {
        case DOCUMENT ->
            DomFit.fitsDocument(node)
                ? newDocument(factory)
                : newDocument(factory).createDocumentFragment();
        case TEXT -> factory.createTextNode(node.stringValue());
        default -> factory.createComment(node.stringValue());
      };
    }
    return switch (node.kind()) {
      case ELEMENT -> fill(factory.createElementNS(uriOf(name), name.lexical()), node, name);
      case ATTRIBUTE -> newAttribute(factory, uriOf(name), name.lexical(), node.stringValue());
      default -> factory.createProcessingInstruction(name.local(), node.stringValue());
    };
  }

  private DomNode fill(DomNode element, Node model, QName name) {
    DocumentWriter writer = forest.writer();
    for (Namespaces link : DomFit.declarations(model)) {
      // The element's name carries its own binding.
      if (!link.prefix().equals(name.prefix())) {
        String written = link.prefix().isEmpty() ? "xmlns" : "xmlns:" + link.prefix();
        writer.setAttributeNS(element, Uris.XMLNS, written, link.uri());
      }
    }
    model.walkAttributes(
        NodeTest.ANY,
        attribute -> {
          writer.setAttribute(element, attribute.requireName(), attribute.stringValue());
          return true;
        });
    return element;
  }

  /** No DOM has namespace nodes, so this is the plain object that the package xpath gives. */
  private static DomNode namespace(Node node, @Nullable DomNode element) {
    QName name = node.name();
    String prefix = name == null ? "" : name.local();
    JSObject result = Js.newObject();
    Js.set(result, "isXPathNamespace", Js.of(true));
    Js.set(result, "nodeType", "__namespace");
    Js.set(result, "nodeName", prefix);
    Js.set(result, "prefix", prefix);
    Js.set(result, "localName", prefix);
    Js.set(result, "namespaceURI", (JSObject) null);
    Js.set(result, "nodeValue", node.stringValue());
    Js.set(result, "ownerElement", element);
    Js.set(result, "ownerDocument", Js.get(element, "ownerDocument"));
    return (DomNode) result;
  }

  static @Nullable String uriOf(QName name) {
    return name.uri().isEmpty() ? null : name.uri();
  }

  @JSBody(
      params = "factory",
      script =
          "return factory.createDocument ? factory.createDocument() : factory.implementation.createDocument(null, null, null);")
  private static native DomNode newDocument(DomNode factory);

  @JSBody(
      params = {"factory", "uri", "name", "value"},
      script = "var made = factory.createAttributeNS(uri, name); made.value = value; return made;")
  private static native DomNode newAttribute(
      DomNode factory, @Nullable String uri, String name, String value);
}
