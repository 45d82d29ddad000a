package understudy.expr.operator;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;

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

  @Override
  public int dependencies() {
    return Depends.ofAll(operands);
  }
}
