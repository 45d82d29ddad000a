package understudy.expr.optimize;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;

/** Finds the {@link Search} in a loop whose variable is tested: {@code where} or {@code some}. */
public final class LoopJoins {
  private LoopJoins() {}

  /**
   * Rewrites the source of {@code for $a in //a where $a/@ref = $id}, which may then leave out
   * items that fail the test.
   *
   * @param bound the slot of the variable, and then those that are bound between it and the test
   */
  public static Expr source(Expr source, List<Integer> bound, Expr test) {
    int slot = bound.get(0);
    Equation equation =
        Equation.in(test, slot, (key, wanted) -> isKey(key, slot) && isWanted(wanted, bound));
    return equation == null || source.shape() == Shape.NODE
        ? source
        : new Search(source, source, equation, false);
  }

  private static boolean isKey(Expr key, int slot) {
    List<Expr> variables = new ArrayList<>();
    if (key.dependencies() != Depends.LOCALS || !Inputs.collect(key, variables, null)) {
      return false;
    }
    variables.removeIf(read -> read instanceof LocalVariable local && local.slot() == slot);
    return variables.isEmpty();
  }

  private static boolean isWanted(Expr wanted, List<Integer> bound) {
    List<Expr> variables = new ArrayList<>();
    return !(wanted instanceof Literal)
        && !Depends.on(Depends.OTHER, wanted)
        && (!Depends.on(Depends.LOCALS, wanted) || Inputs.collect(wanted, variables, null))
        && !variables.removeIf(
            read -> read instanceof LocalVariable local && bound.contains(local.slot()));
  }
}
