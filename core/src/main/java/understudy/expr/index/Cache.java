package understudy.expr.index;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Memo;
import understudy.xdm.Sequence;

/**
 * One place in an expression that a run may keep evaluating with the same inputs. The run holds its
 * last few {@link Repetition}s. Where inputs do not repeat, it seldom looks, and so costs little.
 */
public final class Cache {
  private static final Memo<Map<Cache, Repetition[]>> OF_THE_RUN = Memo.table();

  /** Enough for the ancestors of a node, or for documents that are read by turns. */
  private static final int KEPT = 8;

  /** A shorter sequence is scanned faster than its index is found. */
  static final int LONG = 16;

  // These only pace the looking. No result depends on them, so runs can share them.
  private int misses;
  private int pause;

  /** To be called when nodes have been updated, or constants have other values. */
  public static void forget(Context context) {
    context.environment().memo(OF_THE_RUN).clear();
  }

  /** Whether to look this time. */
  public boolean isDue() {
    return pause == 0 || --pause == 0;
  }

  /** Counts a round with these inputs. */
  public Repetition find(Object[] inputs, Context context) {
    Repetition[] recent =
        context.environment().memo(OF_THE_RUN).computeIfAbsent(this, key -> new Repetition[KEPT]);
    int index = 0;
    while (index < KEPT - 1 && recent[index] != null && !recent[index].has(inputs)) {
      index++;
    }
    Repetition found = recent[index];
    if (found != null && found.has(inputs)) {
      misses = 0;
    } else {
      found = new Repetition(inputs);
      misses = Math.min(misses + 1, 4 * KEPT);
      pause = misses > KEPT ? misses : 0;
    }
    for (; index > 0; index--) {
      recent[index] = recent[index - 1];
    }
    recent[0] = found;
    found.countRound();
    return found;
  }

  /** Null unless the sequence is long, and this place has often seen it. */
  public @Nullable Repetition findLong(Sequence items, Context context) {
    Repetition found = items.size() >= LONG && isDue() ? find(new Object[] {items}, context) : null;
    return found != null && found.isFrequent() ? found : null;
  }

  /** Serves {@code @id = $ids}: some of the items, among them all that equal one of the wanted. */
  public Sequence narrow(
      Sequence items, Sequence wanted, @Nullable Equality rules, Context context) {
    if (rules == null || items.size() <= wanted.size()) {
      return items;
    }
    Repetition repetition = findLong(items, context);
    return repetition == null
        ? items
        : repetition.narrow(items, item -> item, wanted, rules, context);
  }
}
