package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Numeric;
import understudy.xdm.UntypedValue;
import understudy.xdm.XdmError;

/** The arithmetic operators, on values of any type (XPath 3.1 §3.5, §B.2). */
public enum Operation {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("div"),
  INTEGER_DIVIDE("idiv"),
  MODULO("mod");

  private final String symbol;

  Operation(String symbol) {
    this.symbol = symbol;
  }

  public static @Nullable Operation withSymbol(String symbol) {
    for (Operation operation : values()) {
      if (operation.symbol.equals(symbol)) {
        return operation;
      }
    }
    return null;
  }

  /** Arithmetic reads an untyped value as a double. */
  public static Atomic operand(Atomic value) {
    return value instanceof UntypedValue ? Casts.cast(value, AtomicType.DOUBLE) : value;
  }

  /** {@code timezone} is the implicit one. */
  public Atomic apply(Atomic left, Atomic right, int timezone) {
    Atomic a = operand(left);
    Atomic b = operand(right);
    if (a instanceof Numeric x && b instanceof Numeric y) {
      return apply(x, y);
    }
    Atomic result = TemporalArithmetic.apply(a, this, b, timezone);
    if (result == null) {
      throw new XdmError(
          "XPTY0004", "'" + symbol + "' cannot take an " + a.type() + " and an " + b.type());
    }
    return result;
  }

  public Numeric apply(Numeric left, Numeric right) {
    return NumericArithmetic.apply(left, this, right);
  }
}
