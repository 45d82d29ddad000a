package understudy.xquery.control;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;

/** The choice that {@code switch} makes. Each case has one or more values. */
public record ByValue(Expr operand, List<List<Expr>> cases, Collation collation)
    implements Selecting.Selector {
  @Override
  public int select(Context context) {
    Comparer comparer = new Comparer(collation, context.environment().timezone());
    Atomic value = Items.optionalAtomic(operand.evaluate(context), "the operand of 'switch'");
    for (int i = 0; i < cases.size(); i++) {
      for (Expr candidate : cases.get(i)) {
        Atomic other = Items.optionalAtomic(candidate.evaluate(context), "a case of 'switch'");
        if (value == null || other == null ? value == other : comparer.same(value, other)) {
          return i;
        }
      }
    }
    return cases.size();
  }
}
