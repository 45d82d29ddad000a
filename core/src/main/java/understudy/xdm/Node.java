package understudy.xdm;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The facade over every kind of tree. A node object is a short-lived view, so compare with {@link
 * #equals}. The walks have defaults that follow the links; a tree overrides those it does faster.
 */
public abstract class Node extends Item {
  private static int trees;

  // Every test asks for these two, so they cost no call.
  private final NodeKind kind;
  protected @Nullable QName name;

  protected Node(NodeKind kind, @Nullable QName name) {
    this.kind = kind;
    this.name = name;
  }

  /** A number for a new tree. Trees stand in document order by their numbers. */
  public static int nextTreeNumber() {
    return ++trees;
  }

  public final NodeKind kind() {
    return kind;
  }

  /** The name of an element or attribute, an instruction's target, or a namespace's prefix. */
  public final @Nullable QName name() {
    return name;
  }

  /** {@link #name} of a node that is known to have one. */
  public final QName requireName() {
    return Objects.requireNonNull(name());
  }

  public abstract @Nullable Node parent();

  // A node has none of these unless its class says so.

  public @Nullable Node firstChild() {
    return null;
  }

  public @Nullable Node lastChild() {
    return firstChild();
  }

  public @Nullable Node nextSibling() {
    return null;
  }

  public @Nullable Node previousSibling() {
    return null;
  }

  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    return true;
  }

  /** The bindings in scope for an element; {@link Namespaces#NONE} for other nodes. */
  public Namespaces namespaces() {
    return Namespaces.NONE;
  }

  public abstract int treeNumber();

  /** Document order against a node of the same tree. Neither is a {@link NamespaceNode}. */
  protected abstract int compareWithinTree(Node other);

  /** What the tree as a whole knows. */
  public abstract TreeInfo info();

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public abstract int hashCode();

  public Node root() {
    Node root = this;
    for (Node above = parent(); above != null; above = above.parent()) {
      root = above;
    }
    return root;
  }

  /** This element, or a document's first. */
  public final @Nullable Node outermostElement() {
    return kind() == NodeKind.ELEMENT ? this : firstChild(NodeTest.of(NodeKind.ELEMENT));
  }

  public final Node lastDescendantOrSelf() {
    Node node = this;
    for (Node last = lastChild(); last != null; last = last.lastChild()) {
      node = last;
    }
    return node;
  }

  public @Nullable Node attribute(QName wanted) {
    FirstNode found = new FirstNode();
    walkAttributes(NodeTest.named(NodeKind.ATTRIBUTE, wanted), found);
    return found.node();
  }

  public @Nullable String attributeValue(QName wanted) {
    Node attribute = attribute(wanted);
    return attribute == null ? null : attribute.stringValue();
  }

  public boolean walkChildren(NodeTest test, NodeSink sink) {
    Node child = firstChild();
    return child == null || (child.offer(test, sink) && child.walkFollowingSiblings(test, sink));
  }

  /** The first child that passes a test. */
  public @Nullable Node firstChild(NodeTest test) {
    FirstNode found = new FirstNode();
    walkChildren(test, found);
    return found.node();
  }

  public boolean walkFollowingSiblings(NodeTest test, NodeSink sink) {
    for (Node node = nextSibling(); node != null; node = node.nextSibling()) {
      if (!node.offer(test, sink)) {
        return false;
      }
    }
    return true;
  }

  /** Nearest first. */
  public boolean walkPrecedingSiblings(NodeTest test, NodeSink sink) {
    for (Node node = previousSibling(); node != null; node = node.previousSibling()) {
      if (!node.offer(test, sink)) {
        return false;
      }
    }
    return true;
  }

  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    return Traversal.of(this, node -> node == this || node.offer(test, sink), () -> {});
  }

  /** Gives this node to the sink if it passes the test. */
  public final boolean offer(NodeTest test, NodeSink sink) {
    return !test.matches(this) || sink.accept(this);
  }

  /** Negative if this node comes first in document order, zero if the two are one. */
  public final int compareOrder(Node other) {
    int order = treeNumber() - other.treeNumber();
    if (order != 0) {
      return order;
    }
    return this instanceof NamespaceNode || other instanceof NamespaceNode
        ? NamespaceNode.compare(this, other)
        : compareWithinTree(other);
  }

  /**
   * This document without the white-space children of the named elements, if its tree can show that
   * without making a copy.
   */
  public @Nullable Node strippedView(Predicate<QName> strips) {
    return null;
  }

  /**
   * Shows a skimmer the elements below this one. Returns false if it ended the look, or if this
   * kind of tree has no quick way.
   */
  public boolean skim(Skimmer skimmer) {
    return false;
  }

  /** The first element of this node's tree that has the ID. */
  public @Nullable Node elementWithId(String id) {
    return null;
  }

  /** The type that a DTD or {@code xml:id} gives this attribute. */
  public AttributeType attributeType() {
    return AttributeType.PLAIN;
  }

  /** Whether this is text written with {@code disable-output-escaping}. */
  public boolean isRawText() {
    return false;
  }

  /** The URI of the external entity whose text begins with this element, if any. */
  public @Nullable String entityUri() {
    return null;
  }

  /** Where an element's start tag is. Lines and columns count from 1; 0 is unknown. */
  public int line() {
    return 0;
  }

  public int column() {
    return 0;
  }

  @Override
  public boolean isTrue() {
    return true;
  }

  @Override
  public Sequence atomize() {
    return kind.ordinal() <= NodeKind.TEXT.ordinal()
        ? new UntypedValue(stringValue())
        : StringValue.of(stringValue());
  }

  /** Writes a deep copy. */
  @Override
  public void writeTo(Receiver out) {
    NodeCopier.copy(this, out);
  }

  @Override
  public final String describe() {
    return name == null ? "a node" : "the node " + name.lexical();
  }
}
