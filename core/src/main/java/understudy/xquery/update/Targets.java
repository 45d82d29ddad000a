package understudy.xquery.update;

import java.util.List;
import java.util.function.Predicate;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;

/** Checks the operands of updating expressions. */
final class Targets {
  static final List<NodeKind> CHILDREN =
      List.of(NodeKind.ELEMENT, NodeKind.TEXT, NodeKind.COMMENT, NodeKind.PROCESSING_INSTRUCTION);

  private Targets() {}

  /** The one node that an update is aimed at. */
  static Node single(Sequence value, String verb, String errorCode, Predicate<NodeKind> fits) {
    if (value.isEmpty()) {
      throw new XdmError("XUDY0027", "the target of '" + verb + "' is the empty sequence");
    }
    if (value.size() == 1 && value.get(0) instanceof Node node && fits.test(node.kind())) {
      return node;
    }
    throw new XdmError(
        errorCode, "the target of '" + verb + "' cannot be " + Coercion.describe(value));
  }

  static Node parent(Node target, String errorCode) {
    Node parent = target.parent();
    if (parent == null) {
      throw new XdmError(errorCode, target.describe() + " has no parent");
    }
    return parent;
  }

  /** Refuses a name whose prefix the element has for another namespace. */
  static void checkBinding(Node element, QName name, boolean isAttribute) {
    String bound = element.namespaces().uriOf(name.prefix());
    if (!bound.isEmpty()
        && !bound.equals(name.uri())
        && !(isAttribute && name.prefix().isEmpty())) {
      throw new XdmError(
          "XUDY0023",
          "on "
              + element.describe()
              + ", the prefix "
              + XdmError.quote(name.prefix())
              + " stands for "
              + bound);
    }
  }

  static void checkBindings(Node element, List<Node> attributes) {
    for (Node attribute : attributes) {
      checkBinding(element, attribute.requireName(), true);
    }
  }
}
