package understudy.xquery.update;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.index.Cache;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xquery.construct.Construction;

/** The expression {@code copy $x := source modify change return result}. */
public record CopyModify(
    List<Copy> copies, Expr change, Expr result, Construction rules, Location location)
    implements Located {
  public record Copy(int slot, Expr source) {}

  @Override
  public Sequence compute(Context context) {
    TreeEditor editor = new TreeEditor(rules.inherits());
    for (Copy copy : copies) {
      Sequence value = copy.source.evaluate(context);
      if (value.size() != 1 || !(value.get(0) instanceof Node node)) {
        throw new XdmError(
            "XUTY0013", "only a single node can be copied, not " + Coercion.describe(value));
      }
      context.bind(copy.slot, editor.copy(node, rules.preserves()));
    }
    PendingUpdates pending = PendingUpdates.of(context);
    int mark = pending.mark();
    change.evaluate(context);
    List<Update> updates = pending.takeSince(mark);
    for (Update update : updates) {
      if (update.kind() == Update.Kind.PUT) {
        throw new XdmError("XUDY0037", "put() cannot be called while a copy is modified");
      }
    }
    Updates.apply(updates, editor);
    Cache.forget(context);
    return result.evaluate(context);
  }
}
