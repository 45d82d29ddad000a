package understudy.bridge.dom;

import java.util.Objects;
import understudy.host.StringMap;
import understudy.xdm.AttributeType;
import understudy.xdm.Axis;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The IDs of a DOM, which has lost what its DTD said. */
public final class DomIds {
  private DomIds() {}

  /** {@code xml:id} is always an ID, and {@code id} if the caller takes it for one. */
  public static AttributeType typeOf(QName attribute, boolean takesId) {
    boolean isId = attribute.is(Uris.XML, "id") || (takesId && attribute.is("", "id"));
    return isId ? AttributeType.ID : AttributeType.PLAIN;
  }

  /** The first element with each ID. */
  public static StringMap<Node> index(Node root) {
    StringMap<Node> elements = StringMap.create();
    NodeSink record =
        attribute -> {
          if (attribute.attributeType() == AttributeType.ID
              && elements.get(attribute.stringValue()) == null) {
            elements.put(attribute.stringValue(), Objects.requireNonNull(attribute.parent()));
          }
          return true;
        };
    Axis.DESCENDANT_OR_SELF.walk(
        root,
        NodeTest.of(NodeKind.ELEMENT),
        element -> element.walkAttributes(NodeTest.ANY, record));
    return elements;
  }
}
