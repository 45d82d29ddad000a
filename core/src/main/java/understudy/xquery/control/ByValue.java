package understudy.xquery.control;

import java.util.List;
import understudy.atomic.Collation;
import understudy.atomic.Comparer;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr3.Items;
import understudy.xdm.Atomic;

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
