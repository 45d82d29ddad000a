package understudy.expr;

import understudy.xdm.BooleanValue;
import understudy.xdm.Sequence;

/** An expression whose value is one boolean, and which {@link #isTrue} defines. */
public interface BooleanExpr extends Expr {
  @Override
  boolean isTrue(Context context);

  @Override
  default Sequence evaluate(Context context) {
    return BooleanValue.of(isTrue(context));
  }

  @Override
  default Shape shape() {
    return Shape.BOOLEAN;
  }
}
