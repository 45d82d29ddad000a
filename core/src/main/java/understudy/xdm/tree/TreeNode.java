package understudy.xdm.tree;

import org.jspecify.annotations.Nullable;
import understudy.xdm.AttributeType;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Skimmer;
import understudy.xdm.TreeInfo;

/** A view of one row of a {@link Tree}. */
final class TreeNode extends Node {
  private static final AttributeType[] ATTRIBUTE_TYPES = AttributeType.values();

  final Tree tree;
  private final int row;

  TreeNode(Tree tree, int row) {
    super(tree.kind(row), tree.name(row));
    this.tree = tree;
    this.row = row;
  }

  private @Nullable Node view(int other) {
    return other < 0 ? null : new TreeNode(tree, other);
  }

  boolean offerRow(int other, NodeTest test, NodeSink sink) {
    return !test.matches(tree.kind(other), tree.name(other))
        || sink.accept(new TreeNode(tree, other));
  }

  @Override
  public String stringValue() {
    return kind() == NodeKind.TEXT || kind() == NodeKind.ATTRIBUTE
        ? tree.text(row)
        : tree.stringValue(row);
  }

  @Override
  public @Nullable Node parent() {
    return view(tree.parent(row));
  }

  @Override
  public Node root() {
    return new TreeNode(tree, 0);
  }

  @Override
  public @Nullable Node firstChild() {
    int first = tree.contentStart(row);
    return first < tree.end(row) ? view(first) : null;
  }

  @Override
  public @Nullable Node lastChild() {
    return view(tree.childBefore(row, tree.end(row)));
  }

  @Override
  public @Nullable Node nextSibling() {
    return kind() == NodeKind.ATTRIBUTE ? null : view(tree.next(row));
  }

  @Override
  public @Nullable Node previousSibling() {
    return row == 0 ? null : view(tree.childBefore(tree.parent(row), row));
  }

  private int siblingsEnd() {
    return row == 0 || tree.isAttribute(row) ? 0 : tree.end(tree.parent(row));
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    for (int i = row + 1, end = tree.end(row); i < end && tree.isAttribute(i); i++) {
      if (!offerRow(i, test, sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Node attribute(QName wanted) {
    for (int i = row + 1, end = tree.end(row); i < end && tree.isAttribute(i); i++) {
      if (wanted.equals(tree.name(i))) {
        return view(i);
      }
    }
    return null;
  }

  @Override
  public boolean walkChildren(NodeTest test, NodeSink sink) {
    return walkSiblings(tree.contentStart(row), tree.end(row), test, sink);
  }

  @Override
  public boolean walkFollowingSiblings(NodeTest test, NodeSink sink) {
    return walkSiblings(tree.end(row), siblingsEnd(), test, sink);
  }

  private boolean walkSiblings(int start, int end, NodeTest test, NodeSink sink) {
    for (int i = start; i < end; i = tree.end(i)) {
      if (!offerRow(i, test, sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    QName wanted = test.name();
    NameIndex index = wanted != null && test.kind() == NodeKind.ELEMENT ? tree.indexFor(row) : null;
    if (wanted != null && index != null) {
      return index.walk(wanted.local(), this, row + 1, tree.end(row), test, sink);
    }
    for (int i = row + 1, end = tree.end(row); i < end; i++) {
      if (!tree.isAttribute(i) && !offerRow(i, test, sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean skim(Skimmer skimmer) {
    return tree.skim(row, 1, skimmer);
  }

  @Override
  public Namespaces namespaces() {
    return kind() == NodeKind.ELEMENT ? tree.namespaces(row) : Namespaces.NONE;
  }

  @Override
  public int treeNumber() {
    return tree.number;
  }

  @Override
  protected int compareWithinTree(Node other) {
    return row - ((TreeNode) other).row;
  }

  @Override
  public TreeInfo info() {
    return tree.info;
  }

  @Override
  public @Nullable Node elementWithId(String id) {
    return tree.elementWithId(id);
  }

  @Override
  public AttributeType attributeType() {
    return tree.isAttribute(row) ? ATTRIBUTE_TYPES[tree.variant(row)] : AttributeType.PLAIN;
  }

  @Override
  public boolean isRawText() {
    return kind() == NodeKind.TEXT && tree.variant(row) != 0;
  }

  @Override
  public @Nullable String entityUri() {
    return tree.positions().entityUri(row);
  }

  @Override
  public int line() {
    return tree.positions().line(row);
  }

  @Override
  public int column() {
    return tree.positions().column(row);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeNode node && node.row == row && node.tree == tree;
  }

  @Override
  public int hashCode() {
    return row ^ (tree.number << 12);
  }
}
