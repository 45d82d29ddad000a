package understudy.xdm.tree;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;

/** A node outside any {@link Tree}: one without a parent, or a document of text alone. */
public final class LooseNode extends Node {

  private final String value;
  private final TreeInfo info;
  private final @Nullable Node parent;
  private final int treeNumber;
  private @Nullable Node child;
  private boolean isRaw;

  /** Any kind but an element. A document's value is its one text child. */
  public LooseNode(NodeKind kind, @Nullable QName name, String value, TreeInfo info) {
    this(kind, name, value, info, null);
  }

  private LooseNode(
      NodeKind kind, @Nullable QName name, String value, TreeInfo info, @Nullable Node parent) {
    super(kind, name);
    this.value = value;
    this.info = info;
    this.parent = parent;
    this.treeNumber = parent == null ? nextTreeNumber() : parent.treeNumber();
  }

  static Node rawText(String value) {
    LooseNode text = new LooseNode(NodeKind.TEXT, null, value, TreeInfo.UNKNOWN);
    text.isRaw = true;
    return text;
  }

  @Override
  public boolean isRawText() {
    return isRaw;
  }

  /** A text node, even an empty one, in a document of its own. */
  public static Node textInDocument(String value) {
    LooseNode document = new LooseNode(NodeKind.DOCUMENT, null, value, TreeInfo.UNKNOWN);
    document.child = new LooseNode(NodeKind.TEXT, null, value, TreeInfo.UNKNOWN, document);
    return document.child;
  }

  public static Node text(String value) {
    return new LooseNode(NodeKind.TEXT, null, value, TreeInfo.UNKNOWN);
  }

  @Override
  public String stringValue() {
    return value;
  }

  @Override
  public @Nullable Node parent() {
    return parent;
  }

  @Override
  public @Nullable Node firstChild() {
    if (child == null && kind() == NodeKind.DOCUMENT && !value.isEmpty()) {
      child = new LooseNode(NodeKind.TEXT, null, value, info, this);
    }
    return child;
  }

  @Override
  public int treeNumber() {
    return treeNumber;
  }

  @Override
  protected int compareWithinTree(Node other) {
    return this == other ? 0 : parent == null ? -1 : 1;
  }

  @Override
  public TreeInfo info() {
    return info;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return treeNumber;
  }
}
