package understudy.xquery.update;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/** The expression {@code delete nodes targets}. */
public record Delete(Expr targets, Location location) implements Updating {
  @Override
  public Sequence compute(Context context) {
    for (Item item : targets.evaluate(context)) {
      Node node = Operands.node(item, "XUTY0007");
      if (node.parent() != null) {
        PendingUpdates.of(context).add(Update.of(Update.Kind.DELETE, node, List.of()));
      }
    }
    return Sequence.empty();
  }
}
