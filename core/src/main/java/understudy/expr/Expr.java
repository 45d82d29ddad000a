package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/**
 * A compiled expression of any of the languages. It is immutable, and {@link #evaluate} defines it:
 * the other ways to run it are shortcuts that avoid boxing or stop early.
 */
public interface Expr {
  Sequence evaluate(Context context);

  default boolean isTrue(Context context) {
    return evaluate(context).isTrue();
  }

  default @Nullable Item first(Context context) {
    return evaluate(context).first();
  }

  /** The value as XPath 1.0's {@code string()} converts it. */
  default String asString(Context context) {
    return context.conversions().string(first(context));
  }

  /** The value as XPath 1.0's {@code number()} converts it. */
  default double asNumber(Context context) {
    return context.conversions().number(first(context));
  }

  /** Gives the value, which must be nodes, to a sink. Returns false if the sink ended the walk. */
  default boolean walk(Context context, NodeSink sink) {
    Sequence items = evaluate(context);
    for (int i = 0, size = items.size(); i < size; i++) {
      if (!sink.accept(Operands.node(items.get(i), "XPTY0019"))) {
        return false;
      }
    }
    return true;
  }

  /** What is known of the value before the run. */
  default Shape shape() {
    return Shape.ANY;
  }

  /** The {@link Depends} flags of what the value can vary with. */
  default int dependencies() {
    return Depends.ANYTHING;
  }
}
