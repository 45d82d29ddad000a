package understudy.expr.index;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** What a run keeps for one {@link Cache} and one set of inputs. */
public final class Repetition {
  /** Doing more than was asked is not worth it until the work has been done this often. */
  private static final int PLAIN_ROUNDS = 2;

  private final Object[] inputs;
  private int rounds;
  private @Nullable ValueIndex index;
  private @Nullable Set<Item> members;

  /** The value, once it is known. */
  public @Nullable Sequence value;

  /** Its first item or none, where that alone was asked for. */
  public @Nullable Sequence head;

  /** Its effective boolean value, where that alone was asked for. */
  public @Nullable BooleanValue truth;

  /** Its nodes, in one group for each parent. */
  public @Nullable List<ItemBuffer> siblings;

  Repetition(Object[] inputs) {
    this.inputs = inputs;
  }

  boolean has(Object[] others) {
    for (int i = 0; i < inputs.length; i++) {
      if (!inputs[i].equals(others[i])) {
        return false;
      }
    }
    return true;
  }

  void countRound() {
    rounds = Math.min(rounds, PLAIN_ROUNDS) + 1;
  }

  public boolean isFrequent() {
    return rounds > PLAIN_ROUNDS;
  }

  /** The value of an expression that varies only with the inputs. */
  public Sequence valueOf(Expr expr, Context context) {
    if (value == null) {
      value = expr.evaluate(context);
    }
    return value;
  }

  public Set<Item> members(Supplier<Set<Item>> collect) {
    if (members == null) {
      members = collect.get();
    }
    return members;
  }

  /** Some of the items in their order, among them all whose key equals a wanted value. */
  public Sequence narrow(
      Sequence items,
      Function<Item, Sequence> key,
      Sequence wanted,
      Equality rules,
      Context context) {
    if (items.size() < Cache.LONG) {
      return items;
    }
    if (index == null) {
      index = new ValueIndex(rules);
    }
    return Objects.requireNonNullElse(index.find(items, key, wanted, context), items);
  }
}
