package understudy.functions.sequence;

import java.util.HashSet;
import java.util.Set;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.AttributeType;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Functions that follow IDs (F&amp;O 3.1 §14.5). */
public final class IdFunctions {
  private static final String PARAMETERS = "($arg as xs:string*, [$node as node() := .]) as ";

  private IdFunctions() {}

  public static void register(Library lib) {
    // The two differ only for elements whose content is an ID, which takes a schema.
    lib.add("fn:id" + PARAMETERS + "element()*", IdFunctions::id);
    lib.add("fn:element-with-id" + PARAMETERS + "element()*", IdFunctions::id);
    lib.add("fn:idref" + PARAMETERS + "node()*", IdFunctions::idref);
  }

  private static Node document(Args args) {
    Node root = ((Node) args.get(1).get(0)).root();
    if (root.kind() != NodeKind.DOCUMENT) {
      throw new XdmError(
          "FODC0001", "IDs can be looked up only in a tree whose root is a document");
    }
    return root;
  }

  private static Sequence id(Args args) {
    Node document = document(args);
    ItemBuffer elements = new ItemBuffer();
    for (Item item : args.get(0)) {
      for (String id : Whitespace.tokens(item.stringValue())) {
        elements.addAll(
            Sequence.ofNullable(XmlChars.isNcName(id) ? document.elementWithId(id) : null));
      }
    }
    return elements.inDocumentOrder();
  }

  private static Sequence idref(Args args) {
    Set<String> wanted = new HashSet<>();
    for (Item item : args.get(0)) {
      wanted.add(Whitespace.trim(item.stringValue()));
    }
    ItemBuffer found = new ItemBuffer();
    NodeSink collect = attribute -> !refersToAny(attribute, wanted) || found.accept(attribute);
    document(args)
        .walkDescendants(
            NodeTest.of(NodeKind.ELEMENT),
            element -> element.walkAttributes(NodeTest.ANY, collect));
    return found;
  }

  private static boolean refersToAny(Node attribute, Set<String> ids) {
    if (attribute.attributeType() == AttributeType.IDREFS) {
      for (String id : Whitespace.tokens(attribute.stringValue())) {
        if (ids.contains(id) && XmlChars.isNcName(id)) {
          return true;
        }
      }
    }
    return false;
  }
}
