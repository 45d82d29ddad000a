package understudy.xquery.update;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Items;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xquery.construct.Construction;
import understudy.xquery.construct.NodeEvents;

/** The expressions {@code replace node} and {@code replace value of node}. */
public record Replace(
    Expr target, boolean isOfValue, Expr source, Construction rules, Location location)
    implements Updating {
  @Override
  public Sequence compute(Context context) {
    Node node =
        Targets.single(
            target.evaluate(context),
            "replace",
            "XUTY0008",
            kind -> kind == NodeKind.ATTRIBUTE || Targets.CHILDREN.contains(kind));
    return PendingUpdates.of(context)
        .add(isOfValue ? ofValue(node, context) : ofNode(node, context));
  }

  private Update ofValue(Node node, Context context) {
    String text = Items.join(source.evaluate(context), " ");
    String value =
        switch (node.kind()) {
          case COMMENT -> NodeEvents.checkedComment(text);
          case PROCESSING_INSTRUCTION -> NodeEvents.checkedData(text);
          default -> text;
        };
    return Update.ofValue(
        node.kind() == NodeKind.ELEMENT
            ? Update.Kind.REPLACE_ELEMENT_CONTENT
            : Update.Kind.REPLACE_VALUE,
        node,
        value);
  }

  private Update ofNode(Node node, Context context) {
    Node parent = Targets.parent(node, "XUDY0009");
    boolean isAttribute = node.kind() == NodeKind.ATTRIBUTE;
    String errorCode = isAttribute ? "XUTY0011" : "XUTY0010";
    NewNodes nodes = NewNodes.of(source, rules, errorCode, context);
    if (!(isAttribute ? nodes.children() : nodes.attributes()).isEmpty()) {
      throw new XdmError(errorCode, "attributes can replace an attribute, and nothing else can");
    }
    Targets.checkBindings(parent, nodes.attributes());
    return Update.of(
        Update.Kind.REPLACE_NODE, node, isAttribute ? nodes.attributes() : nodes.children());
  }
}
