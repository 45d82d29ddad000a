package understudy.expr;

import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;

/** An expression whose value is one double, and which {@link #asNumber} defines. */
public interface NumberExpr extends Expr {
  @Override
  double asNumber(Context context);

  @Override
  default Sequence evaluate(Context context) {
    return DoubleValue.of(asNumber(context));
  }

  @Override
  default Shape shape() {
    return Shape.NUMBER;
  }
}
