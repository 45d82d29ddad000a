package understudy.expr;

/** An expression that gives the value of another by a faster way. */
public interface Rewritten extends Expr {
  /** The expression as it was written, which patterns are made from. */
  Expr original();

  @Override
  default Shape shape() {
    return original().shape();
  }

  @Override
  default int dependencies() {
    return original().dependencies();
  }
}
