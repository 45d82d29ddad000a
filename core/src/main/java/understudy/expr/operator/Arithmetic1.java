package understudy.expr.operator;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.NumberExpr;

/**
 * Arithmetic by the rules of XPath 1.0 §3.5.
 *
 * @param operator one of {@code + - * / %}
 */
public record Arithmetic1(Expr left, char operator, Expr right) implements NumberExpr {
  @Override
  public double asNumber(Context context) {
    double a = left.asNumber(context);
    double b = right.asNumber(context);
    return switch (operator) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      case '/' -> a / b;
      default -> a % b;
    };
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {left, right};
  }
}
