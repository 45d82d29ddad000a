package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;

/** One binding of an element, made when the namespace axis asks for it. */
final class NamespaceNode extends Node {
  private final Node element;
  private final Namespaces binding;
  private final int rank;

  private NamespaceNode(Node element, Namespaces binding, int rank) {
    super(NodeKind.NAMESPACE, binding.prefix().isEmpty() ? null : QName.of(binding.prefix()));
    this.element = element;
    this.binding = binding;
    this.rank = rank;
  }

  static boolean walk(Node element, NodeTest test, NodeSink sink) {
    if (element.kind() != NodeKind.ELEMENT) {
      return true;
    }
    List<Namespaces> bindings =
        test instanceof LibxmlTest ? declarations(element) : element.namespaces().inScope();
    bindings.add(0, Namespaces.NONE);
    for (int i = 0; i < bindings.size(); i++) {
      if (!new NamespaceNode(element, bindings.get(i), i + 1).offer(test, sink)) {
        return false;
      }
    }
    return true;
  }

  private static List<Namespaces> declarations(Node element) {
    List<Namespaces> found = new ArrayList<>();
    StringMap<Namespaces> seen = StringMap.create();
    for (Node node = element, parent; node != null; node = parent) {
      parent = node.parent();
      Namespaces outer = parent == null ? Namespaces.NONE : parent.namespaces();
      for (Namespaces link : node.namespaces().declaredSince(outer)) {
        if (seen.get(link.prefix()) == null) {
          seen.put(link.prefix(), link);
          found.add(0, link);
        }
      }
    }
    return found;
  }

  /** Namespace nodes stand straight after their element. */
  static int compare(Node a, Node b) {
    int order = anchor(a).compareWithinTree(anchor(b));
    return order != 0 ? order : rank(a) - rank(b);
  }

  private static Node anchor(Node node) {
    return node instanceof NamespaceNode namespace ? namespace.element : node;
  }

  private static int rank(Node node) {
    return node instanceof NamespaceNode namespace ? namespace.rank : 0;
  }

  @Override
  public String stringValue() {
    return binding.uri();
  }

  @Override
  public Node parent() {
    return element;
  }

  @Override
  public int treeNumber() {
    return element.treeNumber();
  }

  @Override
  protected int compareWithinTree(Node other) {
    return compare(this, other);
  }

  @Override
  public TreeInfo info() {
    return element.info();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamespaceNode node && node.rank == rank && node.element.equals(element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() ^ (rank << 20);
  }
}
