package understudy.bridge.compat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomIds;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.host.StringMap;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** The DOM trees that one evaluation meets, and the way between their nodes and the engine's. */
public final class Forest {
  final DomFacade facade;
  final boolean isPlain;

  private final JSObject access;
  private @Nullable JsMap positioned;
  private @Nullable JsMap idsByRoot;
  private @Nullable NodeMaker maker;
  private int serials;

  /** {@code access} has the {@code facade}, and the {@code factory} and {@code writer} of nodes. */
  public Forest(JSObject access) {
    this.access = access;
    this.facade = (DomFacade) Objects.requireNonNull(Js.get(access, "facade"));
    this.isPlain = facade.isPlain();
  }

  /** A facade's nodes need have nothing but a type and names. */
  @JSBody(params = "value", script = "return value != null && typeof value.nodeType === 'number';")
  public static native boolean isNode(@Nullable JSObject value);

  public Node toNode(@Nullable JSObject dom) {
    return dom != null && isNode(dom) ? new FacadeNode(this, (DomNode) dom) : namespaceNode(dom);
  }

  /** Takes back what {@link NodeMaker} gave for a namespace node. */
  private Node namespaceNode(@Nullable JSObject given) {
    JSObject owner = Js.get(given, "ownerElement");
    ItemBuffer bindings = new ItemBuffer();
    if (owner != null) {
      Axis.NAMESPACE.walk(toNode(owner), NodeTest.ANY, bindings);
    }
    for (Item binding : bindings) {
      QName name = ((Node) binding).name();
      if ((name == null ? "" : name.local()).equals(Js.getText(given, "prefix"))) {
        return (Node) binding;
      }
    }
    throw new XdmError("XPTY0004", "expected a node, but found " + XdmError.quote(Js.text(given)));
  }

  /** A node that the engine made is built in the DOM first, with the whole of its tree. */
  public DomNode toDom(Node node) {
    return node instanceof FacadeNode own ? own.dom : maker().find(node);
  }

  /** A new DOM node without a parent. */
  public DomNode copy(Node node) {
    return new NodeMaker(this).build(node).built(node);
  }

  NodeMaker maker() {
    if (maker == null) {
      maker = new NodeMaker(this);
    }
    return maker;
  }

  DomNode factory() {
    DomNode factory = (DomNode) Js.get(access, "factory");
    if (factory == null) {
      throw new XdmError(
          "XPDY0002", "pass a nodesFactory or a context node, so that new nodes can be made");
    }
    return factory;
  }

  DocumentWriter writer() {
    return (DocumentWriter) Objects.requireNonNull(Js.get(access, "writer"));
  }

  /** To the engine a fragment is a document too, but it may hold anything. */
  boolean isDocument(Node node) {
    return toDom(node).getNodeType() == DomNode.DOCUMENT;
  }

  public JsArray toDom(Sequence nodes) {
    JsArray array = JsArray.create();
    for (int i = 0, size = nodes.size(); i < size; i++) {
      array.push(toDom((Node) nodes.get(i)));
    }
    return array;
  }

  FacadeNode positioned(DomNode node) {
    if (positioned == null) {
      positioned = JsMap.create();
    }
    JsArray unknown = JsArray.create();
    FacadeNode view = null;
    for (DomNode step = node; step != null; step = facade.parent(step)) {
      view = positioned.find(step);
      if (view != null) {
        break;
      }
      unknown.push(step);
    }
    while (unknown.getLength() > 0) {
      view = FacadeNode.within(this, (DomNode) unknown.pop(), view, serials++);
      positioned.put(view.dom, view);
    }
    return Objects.requireNonNull(view);
  }

  @Nullable Node elementWithId(FacadeNode root, String id) {
    if (idsByRoot == null) {
      idsByRoot = JsMap.create();
    }
    StringMap<Node> ids = idsByRoot.find(root.dom);
    if (ids == null) {
      ids = DomIds.index(root);
      idsByRoot.put(root.dom, ids);
    }
    return ids.get(id);
  }
}
