package understudy.xquery.control;

import java.util.List;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.ErrorVariables;
import understudy.expr.lazy.Deferred;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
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
public record TryCatch(int outerSlots, Expr body, List<Handler> handlers)
    implements Branching, Stepwise {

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
  }

  @Override
  public Sequence evaluate(Context context) {
    int mark = PendingUpdates.of(context).mark();
    try {
      return body.evaluate(context);
    } catch (XdmError error) {
      int handler = handle(error, mark, context);
      if (handler < 0) {
        throw error;
      }
      return handlers.get(handler).result.evaluate(context);
    }
  }

  /** Readies the handler that catches an error, and returns its index; -1 if there is none. */
  private int handle(XdmError error, int mark, Context context) {
    PendingUpdates.of(context).takeSince(mark);
    if (!QueryRun.of(context).isCatchable(error) || Deferred.raised(error, context, outerSlots)) {
      return -1;
    }
    for (int i = 0; i < handlers.size(); i++) {
      if (handlers.get(i).catches(error)) {
        ErrorVariables.bind(error, handlers.get(i).firstSlot, context);
        return i;
      }
    }
    return -1;
  }

  @Override
  public Expr[] branches() {
    Expr[] branches = new Expr[handlers.size() + 1];
    for (int i = 0; i < branches.length; i++) {
      branches[i] = i == 0 ? body : handlers.get(i - 1).result;
    }
    return branches;
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan[] plans = Plans.ofEach(branches(), Plans::of);
    return (context, machine) -> {
      int mark = PendingUpdates.of(context).mark();
      machine.await(
          machine::give,
          error -> {
            int handler = handle(error, mark, context);
            if (handler >= 0) {
              machine.become(plans[handler + 1], context);
            }
            return handler >= 0;
          });
      machine.become(plans[0], context);
    };
  }
}
