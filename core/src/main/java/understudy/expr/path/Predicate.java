package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.FocusNumber;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;

/** A predicate: one pair of square brackets. */
public final class Predicate {
  private final Expr test;
  private final int dependencies;
  private final boolean mayBeNumber;

  /** If this is a test on {@code position()} alone, how it must relate to {@link #bound}. */
  private final Relation relation;

  private final @Nullable Expr bound;

  public Predicate(Expr test) {
    this.test = test;
    this.dependencies = test.dependencies();
    this.mayBeNumber = test.shape().mayBeNumber();
    if (test instanceof Comparison comparison
        && comparison.left() instanceof FocusNumber number
        && number.dependencies() == Depends.POSITION
        && isSameForAllItems(comparison.right())) {
      this.relation = comparison.relation();
      this.bound = comparison.right();
    } else {
      this.relation = Relation.EQUAL;
      this.bound = mayBeNumber && isSameForAllItems(test) ? test : null;
    }
  }

  private static boolean isSameForAllItems(Expr expr) {
    return !Depends.on(Depends.ITEM | Depends.ROOT | Depends.POSITION | Depends.OTHER, expr);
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

  /** Whether at most one item can pass. */
  boolean picksOne() {
    return bound == test && test.shape() == Shape.NUMBER;
  }

  /** The dependencies that reach outside the brackets. */
  int outerDependencies() {
    return dependencies & ~Depends.FOCUS;
  }

  /** Whether the item in focus passes. */
  public boolean accepts(Context focus) {
    if (!mayBeNumber) {
      return test.isTrue(focus);
    }
    Sequence value = test.evaluate(focus);
    return (value.size() == 1 && value.get(0) instanceof Numeric number)
        ? number.doubleValue() == focus.position()
        : value.isTrue();
  }

  public Sequence filter(Sequence items, Context context) {
    int size = items.size();
    if (size == 0) {
      return items;
    }
    Context focus = context.copy();
    double limit = limit(focus.focus(items.get(0), 1, size));
    ItemBuffer kept = new ItemBuffer();
    for (int i = firstCandidate(limit) - 1; i < size && !isPast(i + 1, limit); i++) {
      Item item = items.get(i);
      if (accepts(focus.focus(item, i + 1, size))) {
        kept.add(item);
      }
    }
    return kept;
  }

  /**
   * Filters a walk, and ends it once no later node can pass. Not for a predicate that {@link
   * #needsSize}.
   */
  NodeSink stream(Context context, NodeSink next) {
    Context focus = context.copy();
    return new NodeSink() {
      private int position;
      private double limit;

      @Override
      public boolean accept(Node node) {
        focus.focus(node, ++position, 0);
        if (position == 1) {
          limit = limit(focus);
        }
        boolean passes = position >= firstCandidate(limit) && accepts(focus);
        return (!passes || next.accept(node)) && !isPast(position + 1, limit);
      }
    };
  }

  /** The number that positions are held against; NaN if there is none. */
  private double limit(Context focus) {
    Sequence value = bound == null ? Sequence.empty() : bound.evaluate(focus);
    return (value.size() == 1 && value.get(0) instanceof Numeric number)
        ? number.doubleValue()
        : Double.NaN;
  }

  private int firstCandidate(double limit) {
    return relation == Relation.EQUAL && limit > 1 ? (int) Math.min(limit, Integer.MAX_VALUE) : 1;
  }

  private boolean isPast(int position, double limit) {
    return position > limit
        && (relation == Relation.EQUAL
            || relation == Relation.LESS
            || relation == Relation.LESS_OR_EQUAL);
  }
}
