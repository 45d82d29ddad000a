package understudy.bridge.compat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.host.StringMap;
import understudy.xdm.AttributeType;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** The DOM trees that one evaluation meets, and the way between their nodes and the engine's. */
public final class Forest {
  final DomFacade facade;
  final boolean isPlain;

  private final JSObject access;
  private @Nullable JsMap places;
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

  Place placeOf(DomNode node) {
    JsArray unplaced = JsArray.create();
    Place place = null;
    for (DomNode step = node; step != null; step = facade.parent(step)) {
      place = places().find(step);
      if (place != null) {
        break;
      }
      unplaced.push(step);
    }
    while (unplaced.getLength() > 0) {
      place = placeWithin(place, (DomNode) unplaced.pop());
    }
    return Objects.requireNonNull(place);
  }

  Place placeWithin(@Nullable Place parent, DomNode node) {
    Place place = places().find(node);
    if (place == null) {
      place = new Place(node, parent, serials++);
      places().put(node, place);
    }
    return place;
  }

  private JsMap places() {
    if (places == null) {
      places = JsMap.create();
    }
    return places;
  }

  @Nullable Node elementWithId(DomNode root, String id) {
    if (idsByRoot == null) {
      idsByRoot = JsMap.create();
    }
    StringMap<Node> ids = idsByRoot.find(root);
    if (ids == null) {
      ids = indexIds(toNode(root));
      idsByRoot.put(root, ids);
    }
    return ids.get(id);
  }

  private static StringMap<Node> indexIds(Node root) {
    ItemBuffer elements = new ItemBuffer();
    Axis.DESCENDANT_OR_SELF.walk(root, NodeTest.of(NodeKind.ELEMENT), elements);
    StringMap<Node> ids = StringMap.create();
    // Backwards, so that the first element with an ID keeps it.
    for (int i = elements.size() - 1; i >= 0; i--) {
      Node element = (Node) elements.get(i);
      element.walkAttributes(
          NodeTest.ANY,
          attribute -> {
            if (attribute.attributeType() == AttributeType.ID) {
              ids.put(attribute.stringValue(), element);
            }
            return true;
          });
    }
    return ids;
  }
}
