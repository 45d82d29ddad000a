package understudy.functions.sequence;

import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.Axis;
import understudy.xdm.BaseUri;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.atomic.TypedString;

/** Accessors and functions on nodes (F&amp;O 3.1 §2, §13). */
public final class NodeFunctions {
  private static final String OF_NODE = "([$arg as node()? := .]) as ";

  private NodeFunctions() {}

  public static void register(Library lib) {
    lib.add("fn:data([$arg as item()* := .]) as xs:anyAtomicType*", args -> args.get(0).atomize());
    add(
        lib,
        "node-name",
        "xs:QName?",
        node -> node.name() == null ? null : new QNameValue(node.requireName()));
    add(
        lib,
        "nilled",
        "xs:boolean?",
        node -> node.kind() == NodeKind.ELEMENT ? BooleanValue.FALSE : null);
    add(
        lib,
        "base-uri",
        "xs:anyURI?",
        node -> node.kind() == NodeKind.NAMESPACE ? null : uri(BaseUri.of(node)));
    add(
        lib,
        "document-uri",
        "xs:anyURI?",
        node -> node.kind() == NodeKind.DOCUMENT ? uri(node.info().documentUri()) : null);
    add(lib, "root", "node()?", Node::root);
    add(lib, "path", "xs:string?", node -> StringValue.of(NodePath.of(node)));
    lib.add("fn:namespace-uri" + OF_NODE + "xs:anyURI", NodeFunctions::namespaceUri);
    lib.add(
        "fn:has-children" + OF_NODE + "xs:boolean",
        args -> BooleanValue.of(args.item(0) instanceof Node node && node.firstChild() != null));
    lib.add(
        "fn:generate-id" + OF_NODE + "xs:string",
        args ->
            StringValue.of(
                args.item(0) instanceof Node node ? args.environment().generateId(node) : ""));
    lib.add("fn:innermost($nodes as node()*) as node()*", args -> innermost(inOrder(args.get(0))));
    lib.add("fn:outermost($nodes as node()*) as node()*", args -> outermost(inOrder(args.get(0))));
  }

  /** A property that a node may lack. */
  private interface Accessor {
    @Nullable Item of(Node node);
  }

  private static void add(Library lib, String name, String type, Accessor accessor) {
    lib.add(
        "fn:" + name + OF_NODE + type,
        args -> Sequence.ofNullable(args.item(0) instanceof Node node ? accessor.of(node) : null));
  }

  private static @Nullable Item uri(String text) {
    return text.isEmpty() ? null : TypedString.anyUri(text);
  }

  private static Sequence namespaceUri(Args args) {
    QName name = args.item(0) instanceof Node node ? node.name() : null;
    return TypedString.anyUri(name == null ? "" : name.uri());
  }

  private static Sequence inOrder(Sequence nodes) {
    ItemBuffer sorted = new ItemBuffer();
    sorted.addAll(nodes);
    return sorted.inDocumentOrder();
  }

  /** In document order, a node with descendants among the others stands straight before one. */
  private static Sequence innermost(Sequence nodes) {
    ItemBuffer kept = new ItemBuffer();
    for (int i = 0; i < nodes.size(); i++) {
      if (i + 1 == nodes.size() || !isInside(nodes.get(i + 1), nodes.get(i))) {
        kept.add(nodes.get(i));
      }
    }
    return kept;
  }

  private static Sequence outermost(Sequence nodes) {
    ItemBuffer kept = new ItemBuffer();
    for (Item node : nodes) {
      if (kept.isEmpty() || !isInside(node, kept.get(kept.size() - 1))) {
        kept.add(node);
      }
    }
    return kept;
  }

  private static boolean isInside(Item node, Item outer) {
    return !Axis.ANCESTOR.walk((Node) node, NodeTest.ANY, ancestor -> !ancestor.equals(outer));
  }
}
