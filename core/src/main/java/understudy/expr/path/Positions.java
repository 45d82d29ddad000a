package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Relation;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The positions that can pass a predicate such as {@code [$i]} or {@code [position() > 1]}. */
final class Positions {
  /** With more values to compare, finding the extremes could cost more than it saves. */
  private static final int MOST_VALUES = 1000;

  private double from = 1;
  private double to;

  /** Whether all of them do pass, so that the test need not be evaluated. */
  boolean isExact;

  Positions(Predicate predicate, Context focus, int size) {
    to = size;
    isExact = predicate.isIndex || predicate.isOnlyBounds;
    if (predicate.isIndex) {
      Sequence value = predicate.test().evaluate(focus);
      if (value.size() == 1 && value.get(0) instanceof Numeric) {
        narrow(Relation.EQUAL, value, focus);
      } else if (!value.isTrue()) {
        to = 0;
      }
    }
    for (Predicate.Bound bound = predicate.bounds; bound != null; bound = bound.next()) {
      narrow(bound.relation(), bound.value().evaluate(focus), focus);
    }
    if (from > to) {
      from = 1;
      to = 0;
    }
  }

  int first() {
    return (int) from;
  }

  int last() {
    return (int) to;
  }

  private void narrow(Relation relation, Sequence values, Context focus) {
    int count = values.size();
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      Item value = values.get(i);
      boolean isNumber = value instanceof Numeric;
      // The versions differ on text, so there the comparison has the last word.
      boolean isText = value instanceof StringValue || value instanceof Node;
      double number = isNumber || isText ? focus.conversions().number(value) : Double.NaN;
      isExact &= isNumber && count == 1;
      if (Double.isNaN(number) || count > MOST_VALUES) {
        isExact = false;
        return;
      }
      least = Math.min(least, number);
      greatest = Math.max(greatest, number);
    }
    if (relation == Relation.NOT_EQUAL) {
      exclude(least);
      return;
    }
    if (relation != Relation.LESS && relation != Relation.LESS_OR_EQUAL) {
      from =
          Math.max(from, relation == Relation.GREATER ? Math.floor(least) + 1 : Math.ceil(least));
    }
    if (relation != Relation.GREATER && relation != Relation.GREATER_OR_EQUAL) {
      to = Math.min(to, relation == Relation.LESS ? Math.ceil(greatest) - 1 : Math.floor(greatest));
    }
  }

  private void exclude(double position) {
    if (isExact && position == from) {
      from++;
    } else if (isExact && position == to) {
      to--;
    } else {
      isExact = false;
    }
  }
}
