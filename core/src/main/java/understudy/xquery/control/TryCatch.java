package understudy.xquery.control;

import java.util.List;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.ErrorVariables;
import understudy.expr.lazy.Deferred;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xquery.run.QueryRun;
import understudy.xquery.update.PendingUpdates;

/**
 * The expression {@code try { body } catch names { handler }}.
 *
 * @param outerSlots how many slots were handed out before it
 */
public record TryCatch(int outerSlots, Expr body, List<Handler> handlers) implements Branching {

  /** A catch clause. Its tests are those for the name of an element. */
  public record Handler(List<NodeTest> codes, int firstSlot, Expr result) {
    boolean catches(XdmError error) {
      for (NodeTest code : codes) {
        if (code.matches(NodeKind.ELEMENT, error.code())) {
          return true;
        }
      }
      return false;
    }

    Sequence handle(XdmError error, Context context) {
      ErrorVariables.bind(error, firstSlot, context);
      return result.evaluate(context);
    }
  }

  @Override
  public Sequence evaluate(Context context) {
    PendingUpdates updates = PendingUpdates.of(context);
    int mark = updates.mark();
    try {
      return body.evaluate(context);
    } catch (XdmError error) {
      updates.takeSince(mark);
      for (Handler handler : handlers) {
        if (handler.catches(error)
            && QueryRun.of(context).isCatchable(error)
            && !Deferred.raised(error, context, outerSlots)) {
          return handler.handle(error, context);
        }
      }
      throw error;
    }
  }

  @Override
  public Expr[] branches() {
    Expr[] branches = new Expr[handlers.size() + 1];
    for (int i = 0; i < branches.length; i++) {
      branches[i] = i == 0 ? body : handlers.get(i - 1).result;
    }
    return branches;
  }
}
