package understudy.expr;

import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;

/**
 * {@code position()} or {@code last()}.
 *
 * @param dependencies {@link Depends#POSITION} or {@link Depends#SIZE}
 */
public record FocusNumber(int dependencies) implements NumberExpr {
  @Override
  public double asNumber(Context context) {
    return dependencies == Depends.POSITION ? context.position() : context.size();
  }

  @Override
  public Sequence evaluate(Context context) {
    return IntegerValue.of((int) asNumber(context));
  }
}
