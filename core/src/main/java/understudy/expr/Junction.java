package understudy.expr;

/**
 * A chain of {@code or} or of {@code and}.
 *
 * @param decisive the operand value that settles it: true for {@code or}
 */
public record Junction(boolean decisive, Expr[] operands) implements BooleanExpr {
  @Override
  public boolean isTrue(Context context) {
    for (Expr operand : operands) {
      if (operand.isTrue(context) == decisive) {
        return decisive;
      }
    }
    return !decisive;
  }

  /** What must all be true for a test to be. */
  public static Expr[] conditionsOf(Expr test) {
    return test instanceof Junction and && !and.decisive ? and.operands : new Expr[] {test};
  }
}
