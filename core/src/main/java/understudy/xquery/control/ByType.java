package understudy.xquery.control;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Sequence;
import understudy.xdm.types.SequenceType;
import understudy.xquery.flwor.Clause;

/** The choice that {@code typeswitch} makes. The last case is one that anything matches. */
public record ByType(Expr operand, List<Case> cases) implements Selecting.Selector {
  /** The types that a case takes, and the slot of its variable. */
  public record Case(List<SequenceType> types, int slot) {
    boolean matches(Sequence value) {
      for (SequenceType type : types) {
        if (type.matches(value)) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public int select(Context context) {
    Sequence value = operand.evaluate(context);
    int index = 0;
    while (!cases.get(index).matches(value)) {
      index++;
    }
    Clause.bind(context, cases.get(index).slot, value);
    return index;
  }
}
