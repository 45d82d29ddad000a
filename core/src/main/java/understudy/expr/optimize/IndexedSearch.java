package understudy.expr.optimize;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Rewritten;
import understudy.expr.index.Repetition;
import understudy.expr.path.Predicate;
import understudy.xdm.Item;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/**
 * A search of a source for the items whose key equals a wanted value. It runs as it was written
 * until a loop repeats it on the same source, and from then on it looks the value up.
 */
final class IndexedSearch implements Rewritten {
  /** In place of a slot: the key takes each item as its context item. */
  static final int IN_FOCUS = -1;

  /** The two sides of the comparison. The key sees each item in a slot, or {@link #IN_FOCUS}. */
  record Equation(int slot, Expr key, Expr wanted) {}

  private final Expr original;
  private final Expr source;
  private final Expr cacheKey;
  private final Equation equation;
  private final Predicate[] predicates;

  /** The source changes only with the cache key. The predicates turn it into the original. */
  IndexedSearch(
      Expr original, Expr source, Expr cacheKey, Equation equation, Predicate... predicates) {
    this.original = original;
    this.source = source;
    this.cacheKey = cacheKey;
    this.equation = equation;
    this.predicates = predicates;
  }

  @Override
  public Expr original() {
    return original;
  }

  private Expr chosen(Context context) {
    Repetition repetition = Repetition.of(this, cacheKey.evaluate(context), context);
    Sequence found =
        repetition == null
            ? null
            : repetition.narrow(
                () -> source.evaluate(context),
                item -> keyOf(item, context),
                () -> equation.wanted.evaluate(context));
    if (found == null) {
      return original;
    }
    for (Predicate predicate : predicates) {
      found = predicate.filter(found, context);
    }
    return new Literal(found);
  }

  private Sequence keyOf(Item item, Context context) {
    if (equation.slot == IN_FOCUS) {
      return equation.key.evaluate(context.copy().focus(item, 1, 1));
    }
    context.bind(equation.slot, item);
    return equation.key.evaluate(context);
  }

  @Override
  public Sequence evaluate(Context context) {
    return chosen(context).evaluate(context);
  }

  @Override
  public boolean isTrue(Context context) {
    return chosen(context).isTrue(context);
  }

  @Override
  public @Nullable Item first(Context context) {
    return chosen(context).first(context);
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    return chosen(context).walk(context, sink);
  }
}
