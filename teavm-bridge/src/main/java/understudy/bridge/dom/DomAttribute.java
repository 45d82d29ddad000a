package understudy.bridge.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.AttributeType;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The view of an attribute. It asks the DOM for no {@code Attr} node, which is slow to make. */
final class DomAttribute extends DomBacked {
  final int index;

  private final DomNode element;
  private final QName name;
  private @Nullable String value;

  /** A null value is read when it is needed. */
  DomAttribute(DomView owner, int index, QName name, @Nullable String value) {
    super(owner.tree, owner);
    this.element = owner.dom();
    this.index = index;
    this.name = name;
    this.value = value;
  }

  @Override
  public DomNode dom() {
    return Objects.requireNonNull(element.getAttributeNodeNS(name.uri(), name.local()));
  }

  @Override
  public NodeKind kind() {
    return NodeKind.ATTRIBUTE;
  }

  @Override
  public QName name() {
    return name;
  }

  @Override
  public String stringValue() {
    if (value == null) {
      String read = element.getAttribute(name.local());
      // On HTML elements getAttribute cannot find a name with capitals.
      value = read != null ? read : ((DomNode) element.getAttributes().get(index)).getNodeValue();
    }
    return value;
  }

  @Override
  public AttributeType attributeType() {
    boolean isId =
        name.is(Uris.XML, "id")
            || (name.is("", "id") && tree.takesIdFor(Objects.requireNonNull(parent).requireName()));
    return isId ? AttributeType.ID : AttributeType.PLAIN;
  }

  @Override
  public @Nullable Node firstChild() {
    return null;
  }

  @Override
  public @Nullable Node lastChild() {
    return null;
  }

  @Override
  public @Nullable Node nextSibling() {
    return null;
  }

  @Override
  public @Nullable Node previousSibling() {
    return null;
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    return true;
  }

  @Override
  public Namespaces namespaces() {
    return Namespaces.NONE;
  }
}
