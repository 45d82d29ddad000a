package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;

/** A node that stands for a node of a DOM. */
public abstract class DomBacked extends PositionedNode<DomView> {
  final DomTree tree;
  private int serial;

  DomBacked(NodeKind kind, @Nullable QName name, DomTree tree, @Nullable DomView parent) {
    super(kind, name, parent);
    this.tree = tree;
  }

  /** The DOM's own node. For text that the DOM keeps in pieces, it is the first piece. */
  public abstract DomNode dom();

  @Override
  public final @Nullable Node parent() {
    return parent;
  }

  @Override
  public final Node root() {
    return tree.root();
  }

  @Override
  public final int treeNumber() {
    return tree.number;
  }

  @Override
  public final TreeInfo info() {
    return tree.info;
  }

  @Override
  public final @Nullable Node elementWithId(String id) {
    return tree.elementWithId(id);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    if (serial == 0) {
      serial = tree.nextSerial();
    }
    return serial ^ (tree.number << 12);
  }
}
