package understudy.xquery.update;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.AttributeType;
import understudy.xdm.Axis;
import understudy.xdm.FirstNode;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;

/** A node of a tree that can be changed, by a {@link TreeEditor}. */
final class EditableNode extends Node {
  /** What the nodes of one tree share. */
  static final class Home {
    final int number = nextTreeNumber();
    final TreeEditor editor;
    final TreeInfo info;

    /** Whether each node's {@link #rank} is up to date. */
    boolean isRanked;

    int nodes;

    Home(TreeEditor editor, TreeInfo info) {
      this.editor = editor;
      this.info = info;
    }
  }

  final Home home;
  final List<EditableNode> attributes = new ArrayList<>(0);

  String value;
  Namespaces namespaces = Namespaces.NONE;

  private final AttributeType attributeType;
  private final int serial;
  private @Nullable EditableNode parent;
  private @Nullable EditableNode first;
  private @Nullable EditableNode last;
  private @Nullable EditableNode next;
  private @Nullable EditableNode previous;
  private int rank;

  EditableNode(
      Home home, NodeKind kind, @Nullable QName name, String value, AttributeType attributeType) {
    super(kind, name);
    this.home = home;
    this.value = value;
    this.attributeType = attributeType;
    this.serial = home.nodes++;
  }

  /** Adds an attribute, or a child before another or else at the end. */
  void adopt(EditableNode node, @Nullable EditableNode before) {
    home.isRanked = false;
    node.parent = this;
    if (node.kind() == NodeKind.ATTRIBUTE) {
      attributes.add(node);
    } else {
      link(before == null ? last : before.previous, node);
      link(node, before);
    }
  }

  void detach() {
    if (parent != null && kind() == NodeKind.ATTRIBUTE) {
      parent.attributes.remove(this);
    } else if (parent != null) {
      parent.link(previous, next);
    }
    parent = null;
    previous = null;
    next = null;
  }

  /** Makes two children neighbours. Null stands for the start, or the end. */
  private void link(@Nullable EditableNode left, @Nullable EditableNode right) {
    if (left == null) {
      first = right;
    } else {
      left.next = right;
    }
    if (right == null) {
      last = left;
    } else {
      right.previous = left;
    }
  }

  void rename(QName newName) {
    name = newName;
  }

  @Override
  public String stringValue() {
    TextBuffer text = TextBuffer.create().append(value);
    walkDescendants(
        NodeTest.of(NodeKind.TEXT),
        node -> {
          text.append(((EditableNode) node).value);
          return true;
        });
    return text.text();
  }

  @Override
  public @Nullable EditableNode parent() {
    return parent;
  }

  @Override
  public @Nullable EditableNode firstChild() {
    return first;
  }

  @Override
  public @Nullable EditableNode lastChild() {
    return last;
  }

  @Override
  public @Nullable EditableNode nextSibling() {
    return next;
  }

  @Override
  public @Nullable EditableNode previousSibling() {
    return previous;
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    for (EditableNode attribute : attributes) {
      if (!attribute.offer(test, sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Namespaces namespaces() {
    return namespaces;
  }

  @Override
  public AttributeType attributeType() {
    return name != null && name.is(Uris.XML, "id") ? AttributeType.ID : attributeType;
  }

  @Override
  public @Nullable Node elementWithId(String id) {
    FirstNode found = new FirstNode();
    NodeSink isOther =
        attribute ->
            attribute.attributeType() != AttributeType.ID || !attribute.stringValue().equals(id);
    Axis.DESCENDANT_OR_SELF.walk(
        root(),
        NodeTest.ANY,
        node -> node.walkAttributes(NodeTest.ANY, isOther) || found.accept(node));
    return found.node();
  }

  @Override
  public int treeNumber() {
    return home.number;
  }

  @Override
  protected int compareWithinTree(Node other) {
    if (!home.isRanked) {
      int[] count = {0};
      NodeSink ranker = node -> (((EditableNode) node).rank = ++count[0]) > 0;
      Axis.DESCENDANT_OR_SELF.walk(
          root(),
          NodeTest.ANY,
          node -> ranker.accept(node) && node.walkAttributes(NodeTest.ANY, ranker));
      home.isRanked = true;
    }
    return rank - ((EditableNode) other).rank;
  }

  @Override
  public TreeInfo info() {
    return home.info;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial ^ (home.number << 12);
  }
}
