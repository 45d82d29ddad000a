package understudy.expr.sequence;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Strict;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Rope;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Operation;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.IntegerRange;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** The expression {@code from to}. Its integers are made as they are read. */
public record Range(Expr from, Expr to, Location location) implements Located, Strict {
  static final SequenceType BOUND = SequenceType.one(SimpleType.of(AtomicType.INTEGER)).orEmpty();

  @Override
  public Sequence compute(Context context) {
    Numeric first = bound(from, context);
    Numeric last = bound(to, context);
    if (first == null || last == null) {
      return Sequence.empty();
    }
    double size = Operation.SUBTRACT.apply(last, first).doubleValue() + 1;
    if (size > Integer.MAX_VALUE) {
      throw Rope.tooLong();
    }
    if (first instanceof IntegerValue start && last instanceof IntegerValue) {
      return IntegerRange.of(start.intValue(), (int) size);
    }
    return new Sequence() {
      @Override
      public int size() {
        return (int) Math.max(size, 0);
      }

      @Override
      public Item get(int index) {
        return Operation.ADD.apply(first, IntegerValue.of(index));
      }

      @Override
      public Sequence atomize() {
        return this;
      }
    };
  }

  private static @Nullable Numeric bound(Expr operand, Context context) {
    return (Numeric)
        Coercion.convert(operand.evaluate(context), BOUND, "XPTY0004", () -> "an operand of 'to'")
            .first();
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {from, to};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Range(values[0], values[1], location);
  }
}
