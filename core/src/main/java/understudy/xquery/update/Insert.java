package understudy.xquery.update;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xquery.construct.Construction;

/** The expression {@code insert nodes source into target}, and its like. */
public record Insert(
    Expr source, Update.Kind kind, Expr target, Construction rules, Location location)
    implements Updating {
  @Override
  public Sequence compute(Context context) {
    NewNodes nodes = NewNodes.of(source, rules, "XUTY0004", context);
    boolean isBeside = kind == Update.Kind.INSERT_BEFORE || kind == Update.Kind.INSERT_AFTER;
    Sequence value = target.evaluate(context);
    Node node =
        isBeside
            ? Targets.single(value, "insert", "XUTY0006", Targets.CHILDREN::contains)
            : Targets.single(
                value,
                "insert",
                "XUTY0005",
                found -> found == NodeKind.ELEMENT || found == NodeKind.DOCUMENT);
    Node parent = isBeside ? Targets.parent(node, "XUDY0029") : node;
    PendingUpdates updates = PendingUpdates.of(context);
    if (!nodes.attributes().isEmpty()) {
      if (parent.kind() == NodeKind.DOCUMENT) {
        throw new XdmError(isBeside ? "XUDY0030" : "XUTY0022", "a document cannot have attributes");
      }
      Targets.checkBindings(parent, nodes.attributes());
      updates.add(Update.of(Update.Kind.INSERT_ATTRIBUTES, parent, nodes.attributes()));
    }
    return nodes.children().isEmpty()
        ? Sequence.empty()
        : updates.add(Update.of(kind, node, nodes.children()));
  }
}
