package understudy.bridge.compat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomIds;
import understudy.bridge.dom.DomNames;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.PositionedNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.AttributeType;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;

/**
 * A DOM node as fontoxpath and xpath see it: through a facade, and with each piece of text or CDATA
 * a node of its own. Views keep no links, so a walk makes one only for a node that it selects.
 */
final class FacadeNode extends PositionedNode<FacadeNode> {
  final DomNode dom;

  private final Forest forest;

  /** The view that knows where the node stands. Most nodes that a query passes never need one. */
  private @Nullable FacadeNode positioned;

  private int treeNumber;
  private int serial;

  FacadeNode(Forest forest, DomNode dom) {
    this(forest, dom, null);
  }

  private FacadeNode(Forest forest, DomNode dom, @Nullable FacadeNode parent) {
    super(dom.kind(), null, parent);
    this.forest = forest;
    this.dom = dom;
    if (kind() == NodeKind.ELEMENT || kind() == NodeKind.ATTRIBUTE) {
      name = DomNames.of(dom);
    } else if (kind() == NodeKind.PROCESSING_INSTRUCTION) {
      name = QName.of(Js.text(Js.get(dom, "target")));
    }
  }

  /** The positioned view of a node, given that of its parent. */
  static FacadeNode within(Forest forest, DomNode dom, @Nullable FacadeNode parent, int serial) {
    FacadeNode node = new FacadeNode(forest, dom, parent);
    node.positioned = node;
    node.treeNumber = parent == null ? Node.nextTreeNumber() : parent.treeNumber;
    node.serial = serial;
    return node;
  }

  @Override
  public String stringValue() {
    if (!hasContent()) {
      return forest.facade.data(dom);
    }
    if (forest.isPlain && kind() == NodeKind.ELEMENT) {
      return dom.getTextContent();
    }
    ItemBuffer texts = new ItemBuffer();
    walkDescendants(NodeTest.of(NodeKind.TEXT), texts);
    String value = "";
    for (Item text : texts) {
      value += text.stringValue();
    }
    return value;
  }

  private boolean hasContent() {
    return kind() == NodeKind.ELEMENT || kind() == NodeKind.DOCUMENT;
  }

  private @Nullable Node view(@Nullable DomNode node) {
    return node == null ? null : new FacadeNode(forest, node);
  }

  private @Nullable Node skipDoctype(@Nullable DomNode node, boolean forwards) {
    if (node == null || node.getNodeType() != DomNode.DOCTYPE) {
      return view(node);
    }
    return view(forwards ? forest.facade.next(node, null) : forest.facade.previous(node));
  }

  @Override
  public @Nullable Node parent() {
    return parent != null ? parent : view(forest.facade.parent(dom));
  }

  @Override
  public @Nullable Node firstChild() {
    return hasContent() ? skipDoctype(forest.facade.firstChild(dom, null), true) : null;
  }

  @Override
  public @Nullable Node lastChild() {
    return hasContent() ? skipDoctype(forest.facade.lastChild(dom), false) : null;
  }

  @Override
  public @Nullable Node nextSibling() {
    return kind() == NodeKind.ATTRIBUTE ? null : skipDoctype(forest.facade.next(dom, null), true);
  }

  @Override
  public @Nullable Node previousSibling() {
    return kind() == NodeKind.ATTRIBUTE ? null : skipDoctype(forest.facade.previous(dom), false);
  }

  @Override
  public boolean walkChildren(NodeTest test, NodeSink sink) {
    String bucket = DomFacade.bucketOf(test);
    DomNode node = hasContent() ? forest.facade.firstChild(dom, bucket) : null;
    while (node != null && visit(node, test, sink)) {
      node = forest.facade.next(node, bucket);
    }
    return node == null;
  }

  @Override
  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    DomFacade facade = forest.facade;
    String bucket = DomFacade.bucketOfKind(test);
    JsArray open = JsArray.create();
    DomNode node = hasContent() ? facade.firstChild(dom, bucket) : null;
    while (node != null && visit(node, test, sink)) {
      open.push(node);
      node = node.getNodeType() == DomNode.ELEMENT ? facade.firstChild(node, bucket) : null;
      while (node == null && open.getLength() > 0) {
        node = facade.next((DomNode) open.pop(), bucket);
      }
    }
    return node == null;
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    if (kind() != NodeKind.ELEMENT) {
      return true;
    }
    QName wanted = test.name();
    if (forest.isPlain && wanted != null && wanted.uri().isEmpty()) {
      DomNode only = dom.getAttributeNodeNS(null, wanted.local());
      return Js.isAbsent(only) || visitAttribute(Objects.requireNonNull(only), test, sink);
    }
    JsArray attributes = forest.facade.attributes(dom, DomFacade.bucketOf(test));
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!visitAttribute((DomNode) attributes.get(i), test, sink)) {
        return false;
      }
    }
    return true;
  }

  private boolean visitAttribute(DomNode attribute, NodeTest test, NodeSink sink) {
    Node view = new FacadeNode(forest, attribute);
    return DomNames.declaredBy(view.requireName()) != null || view.offer(test, sink);
  }

  private boolean visit(DomNode node, NodeTest test, NodeSink sink) {
    int type = node.getNodeType();
    QName wanted = test.name();
    boolean isRuledOut =
        type == DomNode.DOCTYPE
            || (type == DomNode.ELEMENT
                && wanted != null
                && !wanted.local().equals(node.getLocalName()));
    return isRuledOut || new FacadeNode(forest, node).offer(test, sink);
  }

  @Override
  public AttributeType attributeType() {
    return kind() == NodeKind.ATTRIBUTE ? DomIds.typeOf(requireName(), true) : AttributeType.PLAIN;
  }

  @Override
  public @Nullable Node elementWithId(String id) {
    return forest.elementWithId((FacadeNode) positioned().root(), id);
  }

  @Override
  protected Namespaces readBindings(Namespaces inherited) {
    JsArray all = forest.facade.attributes(dom, null);
    Node[] attributes = new Node[all.getLength()];
    for (int i = 0; i < attributes.length; i++) {
      attributes[i] = new FacadeNode(forest, (DomNode) all.get(i));
    }
    return DomNames.bindings(inherited, requireName(), attributes);
  }

  @Override
  protected FacadeNode positioned() {
    if (positioned == null) {
      positioned = forest.positioned(dom);
    }
    return positioned;
  }

  @Override
  public int treeNumber() {
    return positioned().treeNumber;
  }

  @Override
  public TreeInfo info() {
    return TreeInfo.loadedFrom(dom.document().baseUri());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FacadeNode node && Js.same(node.dom, dom);
  }

  @Override
  public int hashCode() {
    return positioned().serial;
  }
}
