package understudy.expr.operator;

import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.FloatValue;

/** Equality as XPath 3.1 has it, where a node is compared by its typed value. */
public enum TypedEquality implements Equality {
  RULES;

  @Override
  public Sequence values(Sequence operand) {
    return operand.atomize();
  }

  @Override
  public double number(Item value, Context context) {
    // A float is equal to decimals that differ from it as doubles.
    boolean fits =
        value instanceof UntypedValue
            || (value instanceof Numeric && !(value instanceof FloatValue));
    return fits ? Casts.number((Atomic) value) : Double.NaN;
  }
}
