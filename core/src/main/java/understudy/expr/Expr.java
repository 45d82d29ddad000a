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

  /**
   * Gives the value to a sink, which takes only nodes unless it is an {@link ItemSink}. Returns
   * false if the sink ended the walk.
   */
  default boolean walk(Context context, NodeSink sink) {
    return Operands.giveAll(evaluate(context), sink);
  }

  /** What is known of the value before the run. */
  default Shape shape() {
    return Shape.ANY;
  }

  /**
   * The expressions that this one is made of, if they hold every variable that it reads. One that
   * binds a variable gives none.
   */
  default Expr[] operands() {
    return new Expr[0];
  }

  /** The {@link Depends} flags of what the value can vary with. */
  default int dependencies() {
    Expr[] operands = operands();
    return operands.length == 0 ? Depends.ANYTHING : Depends.ofAll(operands);
  }
}
