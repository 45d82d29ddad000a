package understudy.bridge.dom;

import java.util.ArrayList;
import java.util.List;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;

/** What it takes to hold a tree of the engine's own in a DOM. */
public final class DomFit {
  private DomFit() {}

  /** Whether a DOM document can have the children of this node. A fragment can have any. */
  public static boolean fitsDocument(Node root) {
    ItemBuffer elements = new ItemBuffer();
    root.walkChildren(NodeTest.of(NodeKind.ELEMENT), elements);
    return root.kind() == NodeKind.DOCUMENT
        && elements.size() <= 1
        && root.walkChildren(NodeTest.of(NodeKind.TEXT), text -> false);
  }

  /** The bindings that an element has to declare, because its parent lacks them. */
  public static List<Namespaces> declarations(Node element) {
    Node parent = element.parent();
    Namespaces inherited = parent == null ? Namespaces.NONE : parent.namespaces();
    List<Namespaces> own = new ArrayList<>();
    for (Namespaces link : element.namespaces().inScope()) {
      if (!inherited.uriOf(link.prefix()).equals(link.uri())) {
        own.add(link);
      }
    }
    return own;
  }
}
