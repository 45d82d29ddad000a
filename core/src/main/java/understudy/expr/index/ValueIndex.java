package understudy.expr.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.Atomic;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.UntypedValue;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.FloatValue;

/**
 * The items of a sequence by the values of a key. It only narrows a search: what it finds includes
 * every item whose key is equal to a wanted value, and the comparison still has the last word.
 */
final class ValueIndex {
  private final Sequence items;
  private final boolean isNumeric;
  private final StringMap<List<Integer>> positions = StringMap.create();

  private ValueIndex(Sequence items, boolean isNumeric) {
    this.items = items;
    this.isNumeric = isNumeric;
  }

  /** Null if some key is not of the kind that is asked for. */
  static @Nullable ValueIndex of(Sequence items, Function<Item, Sequence> key, boolean isNumeric) {
    ValueIndex index = new ValueIndex(items, isNumeric);
    for (int i = 0; i < items.size(); i++) {
      for (Item value : key.apply(items.get(i)).atomize()) {
        String bucket = index.bucketOf(value);
        if (bucket == null) {
          return null;
        }
        index.add(bucket, i);
      }
    }
    return index;
  }

  private void add(String bucket, int position) {
    List<Integer> known = positions.get(bucket);
    if (known == null) {
      known = new ArrayList<>();
      positions.put(bucket, known);
    }
    known.add(position);
  }

  /** The candidates in their order; null if some wanted value is of another kind than the keys. */
  @Nullable Sequence find(Sequence wanted) {
    List<Integer> found = new ArrayList<>();
    for (Item value : wanted) {
      // Two untyped values compare as strings, even where the keys were read as numbers.
      String bucket = isNumeric == (value instanceof Numeric) ? bucketOf(value) : null;
      if (bucket == null) {
        return null;
      }
      found.addAll(Objects.requireNonNullElse(positions.get(bucket), List.of()));
    }
    found.sort(null);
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

  private @Nullable String bucketOf(Item value) {
    if (!isNumeric) {
      return value instanceof StringValue ? value.stringValue() : null;
    }
    // A float is equal to decimals that differ from it as doubles.
    boolean fits =
        value instanceof UntypedValue
            || (value instanceof Numeric && !(value instanceof FloatValue));
    double number = fits ? Casts.number((Atomic) value) : Double.NaN;
    return Double.isNaN(number) ? null : number == 0 ? "0" : DoubleValue.of(number).stringValue();
  }
}
