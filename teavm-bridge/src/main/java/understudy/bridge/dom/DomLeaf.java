package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;

/**
 * The view of a run of text, a comment or an instruction; or of an attribute that has no element.
 */
final class DomLeaf extends DomChild {
  private final String value;

  /** The DOM's node after the last piece of this one. */
  private final @Nullable DomNode after;

  /** The last element among the preceding siblings. */
  private final @Nullable DomView elementBefore;

  DomLeaf(
      NodeKind kind,
      DomTree tree,
      DomNode dom,
      @Nullable DomView parent,
      String value,
      @Nullable DomNode after,
      @Nullable DomView elementBefore) {
    super(kind, tree, dom, parent);
    this.value = value;
    this.after = after;
    this.elementBefore = elementBefore;
  }

  /** The view of one DOM node, whatever stands beside it. */
  static DomLeaf of(
      DomTree tree, DomNode dom, @Nullable DomView parent, @Nullable DomView elementBefore) {
    NodeKind kind = dom.kind();
    String value = dom.getNodeType() == DomNode.DOCTYPE ? "" : dom.getNodeValue();
    DomLeaf leaf = new DomLeaf(kind, tree, dom, parent, value, dom.getNextSibling(), elementBefore);
    leaf.name =
        kind == NodeKind.ATTRIBUTE
            ? DomNames.of(dom)
            : kind == NodeKind.PROCESSING_INSTRUCTION ? QName.of(dom.getNodeName()) : null;
    return leaf;
  }

  @Override
  public String stringValue() {
    tree.note(kind() == NodeKind.TEXT && parent != null ? parent.dom : dom, Reads.TEXT);
    return value;
  }

  @Override
  @Nullable DomChild readNext(DomView parent) {
    return DomChildren.from(parent, after, elementBefore);
  }

  @Override
  @Nullable DomView nextElement() {
    return elementBefore != null
        ? elementBefore.nextElement()
        : parent == null ? null : parent.firstElement();
  }
}
