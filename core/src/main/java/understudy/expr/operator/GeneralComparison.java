package understudy.expr.operator;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Relation;
import understudy.expr.StaticContext;
import understudy.expr.Strict;
import understudy.expr.index.Cache;
import understudy.expr.path.Filter;
import understudy.expr.path.Items;
import understudy.expr.path.Path;
import understudy.expr.path.SimpleMap;
import understudy.expr.path.Step;
import understudy.expr.type.CastTarget;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.UntypedValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DurationValue;
import understudy.xdm.types.IntegerRange;

/**
 * The comparisons {@code =}, {@code <} and so on, which hold if they hold for any pair of values.
 */
public record GeneralComparison(
    Expr left,
    CollatedRelation test,
    Expr right,
    Cache cache,
    StaticContext staticContext,
    Location location)
    implements Comparison, Strict {
  /** From this size on, looking strings up beats comparing each pair. */
  private static final int MANY = 8;

  @Override
  public Relation relation() {
    return test.relation();
  }

  @Override
  public @Nullable Equality equality() {
    return test.equality();
  }

  @Override
  public boolean isTrue(Context context) {
    try {
      Sequence rights = right.evaluate(context);
      if (rights.size() < MANY && isWalked(left)) {
        Sequence values = rights.atomize();
        return Items.any(left, context, item -> holdsForAny(item.atomize(), values, context));
      }
      Sequence lefts = left.evaluate(context);
      if (lefts instanceof Item a && rights instanceof Item b) {
        return holdsForAny(a.atomize(), b.atomize(), context);
      }
      Sequence values = narrowed(rights, lefts, context).atomize();
      Sequence candidates = narrowed(lefts, rights, context);
      return values.size() < MANY
          ? Items.any(candidates, item -> holdsForAny(item.atomize(), values, context))
          : holdsForAny(candidates.atomize(), values, context);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  /** Whether an operand is best worked out item by item, until one fits. */
  private static boolean isWalked(Expr operand) {
    return operand instanceof Step step
        ? step.plainAttribute() == null
        : operand instanceof Path || operand instanceof Filter || operand instanceof SimpleMap;
  }

  /** In {@code //a[@id = $ids]}, the same long sequence is searched for one value after another. */
  Sequence narrowed(Sequence items, Sequence wanted, Context context) {
    return items instanceof IntegerRange ? items : cache.narrow(items, wanted, equality(), context);
  }

  boolean holdsForAny(Sequence lefts, Sequence rights, Context context) {
    int leftSize = lefts.size();
    int rightSize = rights.size();
    if (leftSize >= MANY && rightSize >= MANY && isStringJoin(lefts, rights)) {
      return shareAString(lefts, rights);
    }
    for (int i = 0; i < leftSize; i++) {
      Atomic a = (Atomic) lefts.get(i);
      if (a instanceof IntegerValue integer
          && rights instanceof IntegerRange range
          && relation() == Relation.EQUAL) {
        if (range.contains(integer.intValue())) {
          return true;
        }
        continue;
      }
      for (int j = 0; j < rightSize; j++) {
        Atomic b = (Atomic) rights.get(j);
        if (test.holds(beside(a, b), beside(b, a), context)) {
          return true;
        }
      }
    }
    return false;
  }

  /** An untyped value takes its type from the other operand. */
  Atomic beside(Atomic value, Atomic other) {
    if (!(value instanceof UntypedValue) || other instanceof StringValue) {
      return value;
    }
    if (other instanceof Numeric) {
      return Casts.cast(value, AtomicType.DOUBLE);
    }
    return CastTarget.cast(
        value,
        other instanceof DurationValue ? other.type() : other.type().primitive(),
        staticContext);
  }

  private boolean isStringJoin(Sequence lefts, Sequence rights) {
    return test.isPlainEquality() && areStrings(lefts) && areStrings(rights);
  }

  private static boolean areStrings(Sequence values) {
    return !Items.any(values, value -> !(value instanceof StringValue));
  }

  private static boolean shareAString(Sequence lefts, Sequence rights) {
    Set<String> strings = new HashSet<>();
    for (Item value : lefts) {
      strings.add(value.stringValue());
    }
    return Items.any(rights, value -> strings.contains(value.stringValue()));
  }

  @Override
  public Expr on(Expr[] values) {
    return new GeneralComparison(values[0], test, values[1], cache, staticContext, location);
  }
}
