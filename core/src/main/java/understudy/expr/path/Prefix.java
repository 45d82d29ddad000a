package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Streamed;
import understudy.expr.Strict;
import understudy.xdm.ItemBuffer;
import understudy.xdm.ItemSink;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;

/** The first items of an operand, which is worked out no further than they need. */
public record Prefix(Expr operand, Expr start, Expr length) implements Strict {
  /** As much of its first argument as {@code subsequence()} can return. */
  public static Expr forSubsequence(Expr items, Expr start, Expr length) {
    boolean isRepeatable = !Depends.on(Depends.OTHER, start) && !Depends.on(Depends.OTHER, length);
    // A loop that moves the start does better to keep the whole, and slice it.
    return items instanceof Streamed && isRepeatable && start instanceof Literal
        ? new Prefix(items, start, length)
        : items;
  }

  @Override
  public Sequence evaluate(Context context) {
    if (!(start.first(context) instanceof Numeric from
        && length.first(context) instanceof Numeric count)) {
      return operand.evaluate(context);
    }
    double end = Math.ceil(from.doubleValue()) + Math.ceil(count.doubleValue());
    ItemBuffer items = new ItemBuffer();
    ItemSink untilEnough = item -> items.take(item) && items.size() + 1 < end;
    operand.walk(context, untilEnough);
    return items;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand, start, length};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Prefix(values[0], values[1], values[2]);
  }
}
