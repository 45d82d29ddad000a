package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.FocusNumber;
import understudy.expr.Junction;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;

/** A predicate: one pair of square brackets. */
public final class Predicate {
  /** A comparison of {@code position()} with a value that is the same for all items. */
  record Bound(Relation relation, Expr value, @Nullable Bound next) {}

  private final Expr test;
  private final int dependencies;
  private final boolean mayBeNumber;

  /** Whether the test is one value for all items, as in {@code [$i]} and {@code [last()]}. */
  final boolean isIndex;

  /** The comparisons that the test begins with. */
  final @Nullable Bound bounds;

  /** Whether there is nothing else to the test. */
  final boolean isOnlyBounds;

  public Predicate(Expr test) {
    this.test = test;
    this.dependencies = test.dependencies();
    this.mayBeNumber = test.shape().mayBeNumber();
    this.isIndex = mayBeNumber && Depends.isSameForAllItems(test);
    Bound found = null;
    boolean isAll = (dependencies & Depends.POSITION) != 0;
    if (isAll) {
      for (Expr condition : Junction.conditionsOf(test)) {
        Bound bound = isAll ? bound(condition, found) : null;
        isAll = bound != null;
        found = isAll ? bound : found;
      }
    }
    this.bounds = found;
    this.isOnlyBounds = isAll;
  }

  private static @Nullable Bound bound(Expr condition, @Nullable Bound next) {
    if (!(condition instanceof Comparison comparison)) {
      return null;
    }
    boolean isMirrored = isPosition(comparison.right());
    Expr value = isMirrored ? comparison.left() : comparison.right();
    Relation relation = comparison.relation();
    return (isMirrored || isPosition(comparison.left())) && Depends.isSameForAllItems(value)
        ? new Bound(isMirrored ? relation.mirrored() : relation, value, next)
        : null;
  }

  private static boolean isPosition(Expr expr) {
    return expr instanceof FocusNumber && expr.dependencies() == Depends.POSITION;
  }

  public Expr test() {
    return test;
  }

  /** Whether an item's fate can depend on the items around it. */
  public boolean isPositional() {
    return mayBeNumber || (dependencies & (Depends.POSITION | Depends.SIZE)) != 0;
  }

  public boolean needsSize() {
    return (dependencies & Depends.SIZE) != 0;
  }

  /** Whether it can go straight to the positions that may pass. */
  public boolean isBounded() {
    return isIndex || bounds != null;
  }

  /** Whether at most one item can pass. */
  boolean picksOne() {
    return isIndex && test.shape() == Shape.NUMBER;
  }

  /** The dependencies that reach outside the brackets. */
  public int outerDependencies() {
    return dependencies & ~Depends.FOCUS;
  }

  /** Whether the item in focus passes. */
  public boolean accepts(Context focus) {
    return mayBeNumber ? selects(test.evaluate(focus), focus.position()) : test.isTrue(focus);
  }

  /** As {@link #accepts}, where the position is not known. Null if it turns out to matter. */
  public @Nullable BooleanValue verdict(Context focus) {
    if ((dependencies & (Depends.POSITION | Depends.SIZE)) != 0) {
      return null;
    }
    Sequence value = mayBeNumber ? test.evaluate(focus) : BooleanValue.of(test.isTrue(focus));
    return value.first() instanceof Numeric ? null : BooleanValue.of(value.isTrue());
  }

  /** Whether a value of a test lets the item at some position pass. */
  public static boolean selects(Sequence value, int position) {
    return (value.size() == 1 && value.get(0) instanceof Numeric number)
        ? number.doubleValue() == position
        : value.isTrue();
  }

  public Sequence filter(Sequence items, Context context) {
    int size = items.size();
    if (size == 0) {
      return items;
    }
    Context focus = context.copy();
    int from = 0;
    int to = size;
    if (isBounded()) {
      Positions positions = new Positions(this, focus.focus(items.get(0), 1, size), size);
      from = positions.first() - 1;
      to = positions.last();
      if (positions.isExact) {
        return items.slice(from, to);
      }
    }
    ItemBuffer kept = new ItemBuffer();
    for (int i = from; i < to; i++) {
      Item item = items.get(i);
      if (accepts(focus.focus(item, i + 1, size))) {
        kept.add(item);
      }
    }
    return kept;
  }
}
