package understudy.expr.optimize;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Junction;
import understudy.expr.index.Repetition;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/**
 * A comparison that an item must pass: its key is to equal a value that is the same for all items.
 *
 * @param slot the variable in which the key sees each item, or {@link #IN_FOCUS}
 */
record Equation(int slot, Expr key, Expr wanted, Equality rules) {
  static final int IN_FOCUS = -1;

  /** Tells the two sides of a comparison from others. */
  interface Sides {
    boolean fit(Expr key, Expr wanted);
  }

  /** The first such comparison among the conditions of a test. */
  static @Nullable Equation in(Expr test, int slot, Sides sides) {
    for (Expr condition : Junction.conditionsOf(test)) {
      if (condition instanceof Comparison comparison) {
        Equality rules = comparison.equality();
        boolean keyIsLeft = rules != null && sides.fit(comparison.left(), comparison.right());
        Expr key = keyIsLeft ? comparison.left() : comparison.right();
        Expr wanted = keyIsLeft ? comparison.right() : comparison.left();
        if (rules != null && (keyIsLeft || sides.fit(key, wanted))) {
          return new Equation(slot, key, wanted, rules);
        }
      }
    }
    return null;
  }

  /** Some of the items, among them all that pass. */
  Sequence narrow(Sequence items, Repetition repetition, Context context) {
    Function<Item, Sequence> keyOf =
        item -> {
          if (slot == IN_FOCUS) {
            return key.evaluate(context.copy().focus(item, 1, 1));
          }
          context.bind(slot, item);
          return key.evaluate(context);
        };
    return items.isEmpty()
        ? items
        : repetition.narrow(items, keyOf, wanted.evaluate(context), rules, context);
  }
}
