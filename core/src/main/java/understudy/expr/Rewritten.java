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
  default Expr[] operands() {
    return new Expr[] {original()};
  }

  /** An expression without whatever was put around it. */
  static Expr asWritten(Expr expr) {
    return expr instanceof Rewritten rewritten ? asWritten(rewritten.original()) : expr;
  }
}
