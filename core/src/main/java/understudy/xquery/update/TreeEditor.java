package understudy.xquery.update;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.AttributeType;
import understudy.xdm.Axis;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Traversal;
import understudy.xdm.TreeInfo;

/** Makes copies of nodes that can be updated, and updates them. */
public final class TreeEditor implements Editor {
  private final boolean inherits;

  /** {@code inherits} is whether namespaces pass from an element to what is below it. */
  public TreeEditor(boolean inherits) {
    this.inherits = inherits;
  }

  /** A deep copy without a parent. It may keep only the namespaces that its names use. */
  public Node copy(Node original, boolean preserves) {
    TreeInfo info = original.info().ofCopy(original.info().baseUri());
    return copyInto(new EditableNode.Home(this, info), original, preserves);
  }

  private static EditableNode copyInto(EditableNode.Home home, Node top, boolean preserves) {
    List<EditableNode> open = new ArrayList<>();
    EditableNode root = shallowCopy(home, top, preserves);
    open.add(root);
    NodeSink enter =
        node -> {
          if (node != top) {
            EditableNode copy = shallowCopy(home, node, preserves);
            open.get(open.size() - 1).adopt(copy, null);
            if (node.kind() == NodeKind.ELEMENT) {
              open.add(copy);
            }
          }
          return true;
        };
    Traversal.of(top, enter, () -> open.remove(open.size() - 1));
    return root;
  }

  private static EditableNode shallowCopy(EditableNode.Home home, Node node, boolean preserves) {
    boolean hasValue = node.kind() != NodeKind.ELEMENT && node.kind() != NodeKind.DOCUMENT;
    EditableNode copy =
        new EditableNode(
            home,
            node.kind(),
            node.name(),
            hasValue ? node.stringValue() : "",
            node.attributeType());
    if (node.kind() == NodeKind.ELEMENT) {
      copy.namespaces = bound(preserves ? node.namespaces() : Namespaces.NONE, node.requireName());
      node.walkAttributes(
          NodeTest.ANY,
          attribute -> {
            attach(copy, shallowCopy(home, attribute, true));
            return true;
          });
    }
    return copy;
  }

  private static void attach(EditableNode element, EditableNode attribute) {
    QName name = attribute.requireName();
    element.namespaces =
        name.prefix().isEmpty() ? element.namespaces : bound(element.namespaces, name);
    element.adopt(attribute, null);
  }

  private static Namespaces bound(Namespaces namespaces, QName name) {
    return namespaces.uriOf(name.prefix()).equals(name.uri())
        ? namespaces
        : namespaces.with(name.prefix(), name.uri());
  }

  /** Gives an element's bindings to the elements of a subtree that have none for those prefixes. */
  private void propagate(Namespaces bindings, Node top) {
    List<Namespaces> links = inherits ? bindings.inScope() : List.of();
    Axis.DESCENDANT_OR_SELF.walk(
        top,
        NodeTest.of(NodeKind.ELEMENT),
        node -> {
          EditableNode element = (EditableNode) node;
          for (Namespaces link : links) {
            if (element.namespaces.uriOf(link.prefix()).isEmpty()
                && !link.prefix().equals(element.requireName().prefix())) {
              element.namespaces = element.namespaces.with(link.prefix(), link.uri());
            }
          }
          return !links.isEmpty();
        });
  }

  @Override
  public boolean canEdit(Node node) {
    return node instanceof EditableNode editable && editable.home.editor == this;
  }

  @Override
  public void insert(Node parent, @Nullable Node before, Node content) {
    EditableNode container = (EditableNode) parent;
    EditableNode copy = copyInto(container.home, content, true);
    container.adopt(copy, (EditableNode) before);
    propagate(container.namespaces, copy);
  }

  @Override
  public void addAttribute(Node element, QName name, String value) {
    EditableNode owner = (EditableNode) element;
    Namespaces before = owner.namespaces;
    QName prefixed =
        name.prefix().isEmpty() && !name.uri().isEmpty()
            ? name.withPrefix(prefixFor(name.uri(), before))
            : name;
    attach(
        owner,
        new EditableNode(owner.home, NodeKind.ATTRIBUTE, prefixed, value, AttributeType.PLAIN));
    if (owner.namespaces != before) {
      propagate(bound(Namespaces.NONE, prefixed), owner);
    }
  }

  private static String prefixFor(String uri, Namespaces namespaces) {
    String existing = namespaces.prefixOf(uri);
    String fresh = "ns";
    for (int i = 1; !namespaces.uriOf(fresh).isEmpty(); i++) {
      fresh = "ns" + i;
    }
    return existing != null ? existing : fresh;
  }

  @Override
  public void remove(Node node) {
    ((EditableNode) node).detach();
  }

  @Override
  public void setValue(Node node, String value) {
    ((EditableNode) node).value = value;
  }

  @Override
  public void rename(Node node, QName name) {
    EditableNode target = (EditableNode) node;
    target.rename(name);
    if (node.kind() == NodeKind.ELEMENT) {
      target.namespaces = bound(target.namespaces, name);
      propagate(name.prefix().isEmpty() ? Namespaces.NONE : bound(Namespaces.NONE, name), target);
    }
  }

  @Override
  public void mergeText(Node parent) {
    EditableNode child = ((EditableNode) parent).firstChild();
    while (child != null) {
      EditableNode next = child.nextSibling();
      if (child.kind() == NodeKind.TEXT && next != null && next.kind() == NodeKind.TEXT) {
        next.value = child.value + next.value;
        child.detach();
      } else if (child.kind() == NodeKind.TEXT && child.value.isEmpty()) {
        child.detach();
      }
      child = next;
    }
  }
}
