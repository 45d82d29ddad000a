package understudy.bridge.compat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.tree.LooseNode;
import understudy.xquery.update.Editor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/** Applies updates to a DOM, through a caller's document writer. */
public final class FacadeEditor implements Editor {
  private final Forest forest;
  private final DocumentWriter writer;

  /** The new elements of documents, each with the comment that keeps its place. */
  private final Map<Node, Node> waiting = new LinkedHashMap<>();

  private FacadeEditor(Forest forest) {
    this.forest = forest;
    this.writer = forest.writer();
  }

  /** Applies all of the updates, or throws before it applies any. */
  public static void apply(List<Update> updates, Forest forest) {
    DomConstraints.check(updates, forest);
    FacadeEditor editor = new FacadeEditor(forest);
    Updates.apply(updates, editor);
    editor.waiting.forEach((element, mark) -> editor.replace(mark, forest.toDom(element)));
  }

  @Override
  public boolean canEdit(Node node) {
    return node instanceof FacadeNode;
  }

  @Override
  public void insert(Node parent, @Nullable Node before, Node content) {
    if (content.kind() == NodeKind.TEXT
        && (content.stringValue().isEmpty() || forest.isDocument(parent))) {
      return;
    }
    DomNode node = forest.toDom(content);
    if (content.kind() == NodeKind.ELEMENT && forest.isDocument(parent)) {
      // A document cannot have two elements even for a moment, and the old one goes last.
      node = forest.copy(new LooseNode(NodeKind.COMMENT, null, "", TreeInfo.UNKNOWN));
      waiting.put(content, forest.toNode(node));
    }
    writer.insertBefore(forest.toDom(parent), node, before == null ? null : forest.toDom(before));
  }

  @Override
  public void addAttribute(Node element, QName name, String value) {
    writer.setAttribute(forest.toDom(element), name, value);
  }

  @Override
  public void remove(Node node) {
    DomNode parent = forest.toDom(Objects.requireNonNull(node.parent()));
    if (node.kind() == NodeKind.ATTRIBUTE) {
      writer.removeAttribute(parent, node.requireName());
    } else {
      writer.removeChild(parent, forest.toDom(node));
    }
  }

  @Override
  public void setValue(Node node, String value) {
    Node parent = node.parent();
    if (node.kind() == NodeKind.ATTRIBUTE && parent != null) {
      addAttribute(parent, node.requireName(), value);
    } else {
      writer.setData(forest.toDom(node), value);
    }
  }

  /** A DOM node keeps its name for life, so a new one takes over its place and its content. */
  @Override
  public void rename(Node node, QName name) {
    if (node.parent() == null) {
      return;
    }
    DomNode renamed = forest.maker().shell(node, name);
    for (Node child = node.firstChild(); child != null; child = node.firstChild()) {
      remove(child);
      writer.insertBefore(renamed, forest.toDom(child), null);
    }
    replace(node, renamed);
  }

  private void replace(Node old, DomNode replacement) {
    DomNode parent = forest.toDom(Objects.requireNonNull(old.parent()));
    DomNode next = forest.facade.next(forest.toDom(old), null);
    remove(old);
    writer.insertBefore(parent, replacement, next);
  }

  /** CDATA sections stay as they are. */
  @Override
  public void mergeText(Node parent) {
    ItemBuffer children = new ItemBuffer();
    parent.walkChildren(NodeTest.ANY, children);
    Node previous = null;
    for (Item item : children) {
      Node child = (Node) item;
      if (forest.toDom(child).getNodeType() != DomNode.TEXT) {
        previous = null;
      } else if (previous != null) {
        setValue(previous, previous.stringValue() + child.stringValue());
        remove(child);
      } else if (child.stringValue().isEmpty()) {
        remove(child);
      } else {
        previous = child;
      }
    }
  }
}
