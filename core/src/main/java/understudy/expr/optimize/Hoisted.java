package understudy.expr.optimize;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Rewritten;
import understudy.expr.Shape;
import understudy.expr.function.LibraryCall;
import understudy.expr.index.Repetition;
import understudy.expr.path.Path;
import understudy.expr.path.Slash;
import understudy.xdm.Sequence;

/**
 * A part of a loop's body that is worked out once for as long as its {@linkplain CacheKeys cache
 * key} stays the same, such as the {@code avg} in {@code //price[. > avg(//price)]}.
 */
public final class Hoisted implements Rewritten {
  private static final List<String> AGGREGATES =
      List.of("fn:avg", "fn:count", "fn:distinct-values", "fn:max", "fn:min", "fn:sum");

  private final Expr original;
  private final Expr cacheKey;

  private Hoisted(Expr original, Expr cacheKey) {
    this.original = original;
    this.cacheKey = cacheKey;
  }

  /** Takes a call, and hoists it if it reads a whole sequence. */
  public static Expr ofCall(LibraryCall call) {
    String name = call.definition().signature().name();
    boolean isFree = name.equals("fn:count") && call.arguments()[0] instanceof LocalVariable;
    return AGGREGATES.contains(name) && !isFree ? of(call) : call;
  }

  /** Takes an operand of a comparison, and hoists it if it is a path. */
  public static Expr ofOperand(Expr operand) {
    return operand instanceof Path || operand instanceof Slash ? of(operand) : operand;
  }

  private static Expr of(Expr expr) {
    Expr cacheKey = CacheKeys.of(expr);
    // The context item, and the variable of a loop over nodes, are new in each round.
    boolean isFleeting =
        cacheKey instanceof ContextItem
            || (cacheKey instanceof LocalVariable && cacheKey.shape() == Shape.NODE);
    return cacheKey == null || isFleeting ? expr : new Hoisted(expr, cacheKey);
  }

  @Override
  public Expr original() {
    return original;
  }

  @Override
  public Sequence evaluate(Context context) {
    Repetition repetition = Repetition.of(this, cacheKey.evaluate(context), context);
    return repetition == null ? original.evaluate(context) : repetition.value(original, context);
  }
}
