package understudy.expr.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Equality;
import understudy.host.StringMap;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;

/**
 * The items of a sequence by the values of a key. It only narrows a search: what it finds includes
 * every item whose key is equal to a wanted value, and the comparison still has the last word.
 */
final class ValueIndex {
  private final Equality rules;

  /** Null until the first search, and again if the keys turn out not to be of one kind. */
  private @Nullable StringMap<List<Integer>> positions;

  private boolean isTried;
  private boolean isNumeric;
  private boolean hasTextKeys;

  ValueIndex(Equality rules) {
    this.rules = rules;
  }

  /** The candidates in their order; null if the index cannot tell. */
  @Nullable Sequence find(
      Sequence items, Function<Item, Sequence> key, Sequence wanted, Context context) {
    try {
      Sequence values = rules.values(wanted);
      if (!isTried && !values.isEmpty()) {
        isTried = true;
        isNumeric =
            values.first() instanceof Numeric || key.apply(items.get(0)).first() instanceof Numeric;
        positions = build(items, key, context);
      }
      return positions == null ? null : lookUp(positions, items, values, context);
    } catch (XdmError error) {
      // The plain search raises it, unless another condition keeps it from that item.
      return null;
    }
  }

  private @Nullable StringMap<List<Integer>> build(
      Sequence items, Function<Item, Sequence> key, Context context) {
    StringMap<List<Integer>> table = StringMap.create();
    for (int i = 0; i < items.size(); i++) {
      for (Item value : rules.values(key.apply(items.get(i)))) {
        String bucket = bucketOf(value, context);
        if (bucket == null) {
          return null;
        }
        hasTextKeys |= !(value instanceof Numeric);
        List<Integer> known = table.get(bucket);
        if (known == null) {
          known = new ArrayList<>();
          table.put(bucket, known);
        }
        known.add(i);
      }
    }
    return table;
  }

  private @Nullable Sequence lookUp(
      StringMap<List<Integer>> table, Sequence items, Sequence wanted, Context context) {
    List<Integer> found = new ArrayList<>();
    for (Item value : wanted) {
      // Text is compared with text as it is, even where the keys were read as numbers.
      boolean isComparable = !(isNumeric && hasTextKeys) || value instanceof Numeric;
      String bucket = isComparable ? bucketOf(value, context) : null;
      if (bucket == null) {
        return null;
      }
      List<Integer> known = table.get(bucket);
      if (known != null) {
        found.addAll(known);
      }
    }
    if (wanted.size() > 1) {
      found.sort((a, b) -> a - b);
    }
    ItemBuffer candidates = new ItemBuffer();
    int previous = -1;
    for (int position : found) {
      if (position != previous) {
        candidates.add(items.get(position));
      }
      previous = position;
    }
    return candidates;
  }

  private @Nullable String bucketOf(Item value, Context context) {
    if (!isNumeric) {
      return value instanceof StringValue || value instanceof Node ? value.stringValue() : null;
    }
    double number = rules.number(value, context);
    return Double.isNaN(number) ? null : Conversions.XPATH_1.numberToString(DoubleValue.of(number));
  }
}
