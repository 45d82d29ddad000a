package understudy.expr;

/** An expression whose value is made of the values of some of its operands, as they are. */
public interface Branching extends Expr {
  /** Those operands. */
  Expr[] branches();

  /**
   * The same expression as the last thing that a function does. One that ends by evaluating a
   * single branch passes that on, so that a call there takes no stack.
   */
  default Expr inTailPosition() {
    return this;
  }

  /** The shape of a value that may have either. */
  static Shape either(Shape a, Shape b) {
    if (a.isNodes() && b.isNodes()) {
      return a.ordinal() < b.ordinal() ? a : b;
    }
    return a == b ? a : Shape.ANY;
  }
}
