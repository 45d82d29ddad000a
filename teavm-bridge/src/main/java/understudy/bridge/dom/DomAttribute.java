package understudy.bridge.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.JsArray;
import understudy.xdm.AttributeType;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;

/** The view of an attribute, or of a declaration, which the DOM keeps among them. */
final class DomAttribute extends DomBacked {
  static final DomAttribute[] NONE = {};

  private final String value;

  /**
   * Null for a plain name. An {@code Attr} node is slow to make, so only the others ask for one.
   */
  private final @Nullable DomNode node;

  /** The one that was asked of the same element by name before this one was. */
  private @Nullable DomAttribute askedBefore;

  private DomAttribute(DomView owner, QName name, String value, @Nullable DomNode node) {
    super(NodeKind.ATTRIBUTE, name, owner.tree, owner);
    this.value = value;
    this.node = node;
  }

  /** The attribute with a plain name: one of those asked for before, or else a new view. */
  static @Nullable DomAttribute named(DomView owner, QName name, boolean remembers) {
    for (DomAttribute known = owner.asked; known != null; known = known.askedBefore) {
      if (known.requireName().sameAs(name)) {
        return known;
      }
    }
    String value = owner.dom().plainAttribute(name.local());
    DomAttribute attribute = value == null ? null : new DomAttribute(owner, name, value, null);
    if (attribute != null && remembers) {
      attribute.askedBefore = owner.asked;
      owner.asked = attribute;
    }
    return attribute;
  }

  static DomAttribute[] allOf(DomView owner) {
    DomNode element = owner.dom();
    JsArray names = element.attributeNames();
    DomAttribute[] all = new DomAttribute[names.getLength()];
    for (int i = 0; i < all.length; i++) {
      String written = names.text(i);
      QName plain = owner.tree.names.ofPlainAttribute(written);
      DomAttribute attribute =
          plain != null && (all.length == 1 || !isRepeated(names, i))
              ? named(owner, plain, false)
              : null;
      if (attribute == null) {
        DomNode node = (DomNode) element.getAttributes().get(i);
        attribute = new DomAttribute(owner, DomNames.of(node), node.getNodeValue(), node);
        owner.hasPlainAttributes = false;
      }
      all[i] = attribute;
    }
    return all;
  }

  /** {@code setAttributeNS} can give one name without a prefix to several attributes. */
  private static boolean isRepeated(JsArray names, int index) {
    for (int i = 0; i < names.getLength(); i++) {
      if (i != index && names.text(i).equals(names.text(index))) {
        return true;
      }
    }
    return false;
  }

  /** It has the DOM's name until {@link SerializedTag} has had its say. */
  void rename(QName serialized) {
    name = serialized;
  }

  boolean isDeclaration() {
    return node != null && DomNames.declaredBy(requireName()) != null;
  }

  @Override
  public DomNode dom() {
    return node != null
        ? node
        : Objects.requireNonNull(owner().dom().getAttributeNodeNS(null, requireName().local()));
  }

  private DomView owner() {
    return Objects.requireNonNull(parent);
  }

  @Override
  public String stringValue() {
    return value;
  }

  @Override
  public AttributeType attributeType() {
    return requireName().local().equals("id")
        ? DomIds.typeOf(requireName(), tree.takesIdFor(owner().requireName()))
        : AttributeType.PLAIN;
  }
}
