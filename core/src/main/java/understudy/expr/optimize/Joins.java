package understudy.expr.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.ContextItem;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.operator.CollatedRelation;
import understudy.expr.operator.GeneralComparison;
import understudy.expr.operator.Junction;
import understudy.expr.operator.ValueComparison;
import understudy.expr.optimize.IndexedSearch.Equation;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.Step;

/**
 * Finds the searches by equality that a loop may repeat, and makes each an {@link IndexedSearch}.
 */
public final class Joins {
  private Joins() {}

  /** Rewrites {@code //a[@ref = $id]} and {@code $all[@ref = $id]}. */
  public static Expr ofPredicate(Expr expr) {
    if (expr instanceof Filter filter) {
      return filtered(expr, filter.base(), filter.predicate());
    }
    Step step = Path.lastStepOf(expr);
    if (step == null || step.predicates().length == 0 || step.isPositional()) {
      return expr;
    }
    Step bare = new Step(step.axis(), step.test());
    return filtered(
        expr, expr instanceof Path path ? Path.of(path.start(), bare) : bare, step.predicates());
  }

  private static Expr filtered(Expr original, Expr source, Predicate... predicates) {
    Equation equation =
        predicates[0].isPositional()
            ? null
            : equation(
                predicates[0].test(),
                IndexedSearch.IN_FOCUS,
                key -> CacheKeys.variesWithFocusAlone(key) && Depends.on(Depends.ITEM, key),
                wanted -> !Depends.on(Depends.FOCUS, wanted));
    return indexed(original, source, equation, predicates);
  }

  /**
   * Rewrites the source of {@code for $a in //a where $a/@ref = $id}, which may then leave out
   * items that fail the test.
   *
   * @param bound the slot of the variable, and then those that are bound between it and the test
   */
  public static Expr ofLoop(Expr source, List<Integer> bound, Expr test) {
    int slot = bound.get(0);
    Equation equation =
        equation(
            test,
            slot,
            key ->
                CacheKeys.subject(key) instanceof LocalVariable variable && variable.slot() == slot,
            wanted ->
                CacheKeys.subject(wanted) instanceof LocalVariable variable
                    ? !bound.contains(variable.slot())
                    : !Depends.on(Depends.LOCALS, wanted));
    return indexed(source, source, equation);
  }

  private static Expr indexed(
      Expr original, Expr source, @Nullable Equation equation, Predicate... predicates) {
    Expr cacheKey =
        equation == null || source instanceof ContextItem || source.shape() == Shape.NODE
            ? null
            : CacheKeys.of(source);
    return equation == null || cacheKey == null
        ? original
        : new IndexedSearch(original, source, cacheKey, equation, predicates);
  }

  /** An equality that must hold for the test to be true. */
  private static @Nullable Equation equation(
      Expr test,
      int slot,
      java.util.function.Predicate<Expr> isKey,
      java.util.function.Predicate<Expr> isWanted) {
    if (test instanceof Junction and && !and.decisive()) {
      Equation found = null;
      for (int i = 0; found == null && i < and.operands().length; i++) {
        found = equation(and.operands()[i], slot, isKey, isWanted);
      }
      return found;
    }
    if (!(test instanceof Comparison comparison) || !isPlainEquality(comparison)) {
      return null;
    }
    boolean keyIsLeft = isKey.test(comparison.left());
    Expr key = keyIsLeft ? comparison.left() : comparison.right();
    Expr wanted = keyIsLeft ? comparison.right() : comparison.left();
    boolean canVary = !(wanted instanceof Literal);
    return canVary && isKey.test(key) && isWanted.test(wanted) && !Depends.on(Depends.OTHER, wanted)
        ? new Equation(slot, key, wanted)
        : null;
  }

  private static boolean isPlainEquality(Comparison comparison) {
    CollatedRelation test =
        comparison instanceof GeneralComparison general
            ? general.test()
            : comparison instanceof ValueComparison value ? value.test() : null;
    return test != null && test.isPlainEquality();
  }
}
