package understudy.expr.optimize;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.expr.Rewritten;
import understudy.expr.Streamed;
import understudy.expr.index.Repetition;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.ItemSink;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/**
 * A part of a loop's body that is worked out once for as long as its {@link Inputs} stay the same,
 * such as the {@code avg} in {@code //price[. > avg(//price)]}.
 */
final class Hoisted implements Rewritten, Streamed {
  private final Expr original;
  private final Inputs inputs;

  Hoisted(Expr original) {
    this.original = original;
    this.inputs = new Inputs(original, false);
  }

  @Override
  public Expr original() {
    return original;
  }

  @Override
  public Sequence evaluate(Context context) {
    Repetition known = inputs.repetition(context);
    return known == null ? original.evaluate(context) : known.valueOf(original, context);
  }

  @Override
  public @Nullable Item first(Context context) {
    Repetition known = inputs.repetition(context);
    if (known == null) {
      return original.first(context);
    }
    if (known.head == null) {
      known.head = Sequence.ofNullable(original.first(context));
    }
    return known.head.first();
  }

  @Override
  public boolean isTrue(Context context) {
    Repetition known = inputs.repetition(context);
    if (known == null) {
      return original.isTrue(context);
    }
    if (known.truth == null) {
      known.truth = BooleanValue.of(original.isTrue(context));
    }
    return known.truth.isTrue();
  }

  /** A walk may end early, so it keeps the value only once a walk has gone to the end. */
  @Override
  public boolean walk(Context context, NodeSink sink) {
    Repetition known = inputs.repetition(context);
    if (known == null) {
      return original.walk(context, sink);
    }
    if (known.value != null || !(original instanceof Streamed)) {
      return Operands.giveAll(known.valueOf(original, context), sink);
    }
    ItemBuffer items = new ItemBuffer();
    ItemSink recorder = item -> items.take(item) && Operands.give(item, sink);
    boolean isWhole = original.walk(context, recorder);
    known.value = isWhole ? items : null;
    return isWhole;
  }
}
