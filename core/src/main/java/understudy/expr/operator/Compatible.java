package understudy.expr.operator;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Strict;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.DurationValue;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** An operand as XPath 1.0 compatibility mode converts it, before the usual rules apply. */
public record Compatible(Expr operand, UnaryOperator<Sequence> conversion) implements Strict {
  /** An argument that is not of its type loses all but one item, and converts as in XPath 1.0. */
  public static Expr argument(Expr argument, SequenceType type) {
    return type.max() != 1 ? argument : new Compatible(argument, value -> converted(value, type));
  }

  public static Sequence converted(Sequence value, SequenceType type) {
    boolean fits =
        type.max() != 1
            || (type.matches(value) && !(value.isEmpty() && type.itemType() == SimpleType.NUMERIC));
    return fits ? value : convert(value.first(), type.itemType());
  }

  private static Sequence convert(@Nullable Item item, ItemType type) {
    if (type instanceof SimpleType simple && simple.is(AtomicType.STRING)) {
      return StringValue.of(item == null ? "" : item.stringValue());
    }
    if (type instanceof SimpleType simple && simple.castTarget() == AtomicType.DOUBLE) {
      return DoubleValue.of(Casts.number(item == null ? null : (Atomic) item.atomize().first()));
    }
    return Sequence.ofNullable(item);
  }

  /** An operand of arithmetic: anything that XPath 1.0 knew becomes a double. */
  public static Expr number(Expr operand) {
    return new Compatible(
        operand,
        value -> {
          Atomic first = (Atomic) value.atomize().first();
          boolean isNew = first instanceof DateTimeValue || first instanceof DurationValue;
          return first != null && isNew ? first : DoubleValue.of(Casts.number(first));
        });
  }

  @Override
  public Sequence evaluate(Context context) {
    return conversion.apply(operand.evaluate(context));
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Compatible(values[0], conversion);
  }
}
