package understudy.xquery.update;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.StaticContext;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xquery.construct.NodeNames;

/** The expression {@code rename node target as name}. */
public record Rename(Expr target, Expr newName, StaticContext staticContext, Location location)
    implements Updating {
  private static final List<NodeKind> NAMED =
      List.of(NodeKind.ELEMENT, NodeKind.ATTRIBUTE, NodeKind.PROCESSING_INSTRUCTION);

  @Override
  public Sequence compute(Context context) {
    Node node = Targets.single(target.evaluate(context), "rename", "XUTY0012", NAMED::contains);
    QName name = NodeNames.of(node.kind(), newName.evaluate(context), staticContext);
    boolean isAttribute = node.kind() == NodeKind.ATTRIBUTE;
    Node element = isAttribute ? node.parent() : node;
    if (element != null) {
      Targets.checkBinding(element, name, isAttribute);
    }
    return PendingUpdates.of(context).add(Update.rename(node, name));
  }
}
