package understudy.expr;

/**
 * An expression that needs only the values of its {@link #operands}, in its own context. A deep
 * recursion can work those out beforehand.
 */
public interface Strict extends Expr {
  /** The same operation on other operands. */
  Expr on(Expr[] values);
}
