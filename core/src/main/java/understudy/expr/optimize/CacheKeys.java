package understudy.expr.optimize;

import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.HostVariable;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Rewritten;
import understudy.expr.Shape;
import understudy.expr.function.LibraryCall;
import understudy.expr.function.StringOf;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Root;
import understudy.expr.path.Slash;
import understudy.expr.sequence.Lookup;
import understudy.expr.type.Cast;
import understudy.expr.type.Typed;
import understudy.xdm.BooleanValue;

/**
 * A cache key is an expression that is quick to evaluate, and whose value changes whenever that of
 * a slower one does. The cache key of {@code //a/@id} is {@code /}, and that of {@code
 * max($all/@n)} is {@code $all}.
 */
final class CacheKeys {
  private CacheKeys() {}

  /** Null if no cache key is known for it. */
  static @Nullable Expr of(Expr source) {
    Expr subject = subject(source);
    if (subject instanceof LocalVariable
        || subject instanceof HostVariable
        || subject instanceof Root) {
      return subject;
    }
    return subject.dependencies() == Depends.NOTHING
        ? new Literal(BooleanValue.TRUE)
        : subject.dependencies() == Depends.ITEM ? new ContextItem(Shape.ANY) : null;
  }

  /**
   * The one operand that an expression varies with, such as {@code $a} in {@code string($a/@id)}.
   */
  static Expr subject(Expr expr) {
    Expr operand = null;
    if (expr instanceof Rewritten rewritten) {
      operand = rewritten.original();
    } else if (expr instanceof Path path && variesWithFocusAlone(path.step())) {
      operand = path.start();
    } else if (expr instanceof Slash slash && variesWithFocusAlone(slash.next())) {
      operand = slash.start();
    } else if (expr instanceof Filter filter && variesWithFocusAlone(filter.predicate().test())) {
      operand = filter.base();
    } else if (expr instanceof Lookup lookup
        && (lookup.keys() == null || lookup.keys() instanceof Literal)) {
      operand = lookup.base();
    } else if (expr instanceof LibraryCall call
        && call.arguments().length == 1
        && call.definition().dependencies() == Depends.NOTHING) {
      operand = call.arguments()[0];
    } else if (expr instanceof Typed typed) {
      operand = typed.operand();
    } else if (expr instanceof Cast cast) {
      operand = cast.operand();
    } else if (expr instanceof StringOf string) {
      operand = string.operand();
    }
    return operand == null ? expr : subject(operand);
  }

  static boolean variesWithFocusAlone(Expr expr) {
    return !Depends.on(~Depends.FOCUS, expr);
  }
}
