package understudy.xquery.flwor;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.lazy.Deferred;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** A FLWOR expression, as a pipeline that tuples are pushed through. */
public record Flwor(List<Clause> clauses, Expr result) implements Branching, Stepwise {
  /** The clauses at the end that XPath has too become its nodes, which know more shortcuts. */
  public static Expr of(List<Clause> clauses, Expr result) {
    Expr expr = result;
    for (int count = clauses.size(); count > 0; count--) {
      Expr outer = clauses.get(count - 1).around(expr);
      if (outer == null) {
        return new Flwor(new ArrayList<>(clauses.subList(0, count)), expr);
      }
      expr = outer;
    }
    return expr;
  }

  /** Runs an action with the variables of each tuple bound. */
  public void forEachTuple(Context context, Runnable action) {
    Clause.Stage[] stages = new Clause.Stage[clauses.size()];
    Runnable next = action;
    for (int i = stages.length - 1; i >= 0; i--) {
      stages[i] = clauses.get(i).open(context, next);
      next = stages[i]::accept;
    }
    next.run();
    for (Clause.Stage stage : stages) {
      stage.finish();
    }
  }

  @Override
  public Sequence evaluate(Context context) {
    ItemBuffer results = new ItemBuffer();
    forEachTuple(context, () -> results.addAll(result.evaluate(context)));
    return results;
  }

  @Override
  public Expr[] branches() {
    return new Expr[] {result};
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan round = Plans.of(result, isFirstEnough);
    return (context, machine) -> {
      List<Context> tuples = new ArrayList<>();
      forEachTuple(context, () -> tuples.add(Deferred.snapshot(context)));
      machine.concatenate(tuples.size(), i -> machine.become(round, tuples.get(i)), isFirstEnough);
    };
  }
}
