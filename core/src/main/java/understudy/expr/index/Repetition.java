package understudy.expr.index;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * One place in an expression that a run keeps evaluating with the same input. It remembers its
 * value, or an index of the items that it searches.
 */
public final class Repetition {
  /** Keeping something is not worth it until the work has been done this often. */
  private static final int PLAIN_ROUNDS = 2;

  private static final Memo<Map<Object, Repetition>> OF_THE_RUN = Memo.table();

  private Sequence cacheKey = Sequence.empty();
  private int repeats;
  private @Nullable ValueIndex index;
  private @Nullable Sequence value;

  private Repetition() {}

  /**
   * Counts a round, and gives null until there have been enough of them.
   *
   * @param cache key a value that stays the same only as long as the input does
   */
  public static @Nullable Repetition of(Object place, Sequence cacheKey, Context context) {
    Repetition repetition = byPlace(context).computeIfAbsent(place, unused -> new Repetition());
    if (!cacheKey.equals(repetition.cacheKey)) {
      repetition.cacheKey = cacheKey;
      repetition.repeats = 0;
      repetition.index = null;
      repetition.value = null;
    }
    return repetition.repeats++ < PLAIN_ROUNDS ? null : repetition;
  }

  /** To be called when nodes have been updated, or constants have other values. */
  public static void forget(Context context) {
    byPlace(context).clear();
  }

  private static Map<Object, Repetition> byPlace(Context context) {
    return context.environment().memo(OF_THE_RUN);
  }

  /** The value of an expression that varies only with the cache key. */
  public Sequence value(Expr expr, Context context) {
    if (value == null) {
      value = expr.evaluate(context);
    }
    return value;
  }

  /**
   * Some of the items, among them all whose key equals a wanted value; null if that is not known.
   */
  public @Nullable Sequence narrow(
      Supplier<Sequence> items, Function<Item, Sequence> key, Supplier<Sequence> wanted) {
    try {
      Sequence values = wanted.get().atomize();
      if (repeats == PLAIN_ROUNDS + 1) {
        index = ValueIndex.of(items.get(), key, values.first() instanceof Numeric);
      }
      return index == null ? null : index.find(values);
    } catch (XdmError error) {
      // The plain search raises it, unless another condition keeps it from that item.
      return null;
    }
  }
}
