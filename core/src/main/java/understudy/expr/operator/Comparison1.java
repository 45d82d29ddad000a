package understudy.expr.operator;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.expr.index.Cache;
import understudy.expr.path.Path;
import understudy.expr.path.Step;
import understudy.host.StringMap;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;

/** A comparison by the rules of XPath 1.0 §3.4. */
public record Comparison1(Expr left, Relation relation, Expr right, Sides sides, Cache cache)
    implements Comparison, Equality {
  /** What is known of the two sides. Single values are compared without boxing. */
  enum Sides {
    NUMBERS,
    STRINGS,
    ATTRIBUTE_AND_STRING,
    NODES_AND_ANY,
    ANY
  }

  public static Expr of(Expr left, Relation relation, Expr right) {
    // With the nodes on the left, their walk can stop at the first that fits.
    return right.shape().isNodes() && !left.shape().isNodes()
        ? of(right, relation.mirrored(), left)
        : new Comparison1(
            left, relation, right, classify(left, relation, right.shape()), new Cache());
  }

  private static Sides classify(Expr left, Relation relation, Shape right) {
    Shape shape = left.shape();
    boolean comparesStrings = right == Shape.STRING && relation.isEquality();
    if ((shape == Shape.NUMBER || shape == Shape.STRING)
        && (right == Shape.NUMBER || right == Shape.STRING)) {
      return comparesStrings && shape == Shape.STRING ? Sides.STRINGS : Sides.NUMBERS;
    }
    if (comparesStrings && left instanceof Step step && step.plainAttribute() != null) {
      return Sides.ATTRIBUTE_AND_STRING;
    }
    return (shape == Shape.NODES || shape == Shape.PEERS)
            && (left instanceof Step || left instanceof Path)
        ? Sides.NODES_AND_ANY
        : Sides.ANY;
  }

  @Override
  public boolean isTrue(Context context) {
    if (sides == Sides.NUMBERS) {
      return relation.holds(left.asNumber(context), right.asNumber(context));
    }
    if (sides == Sides.STRINGS || sides == Sides.ATTRIBUTE_AND_STRING) {
      String text =
          sides == Sides.STRINGS
              ? left.asString(context)
              : context
                  .node()
                  .attributeValue(Objects.requireNonNull(((Step) left).plainAttribute()));
      String other = right.asString(context);
      return text != null && text.equals(other) == (relation == Relation.EQUAL);
    }
    Conversions conversions = context.conversions();
    if (sides == Sides.NODES_AND_ANY) {
      Sequence other = right.evaluate(context);
      return (other instanceof Item item && !(item instanceof BooleanValue))
          ? !left.walk(context, node -> !holds(node, item, conversions))
          : holdsForAny(left.evaluate(context), other, context);
    }
    Sequence a = left.evaluate(context);
    Sequence b = right.evaluate(context);
    return a instanceof Numeric x && b instanceof Numeric y
        ? relation.holds(x.doubleValue(), y.doubleValue())
        : holdsForAny(a, b, context);
  }

  @Override
  public @Nullable Equality equality() {
    return relation == Relation.EQUAL ? this : null;
  }

  @Override
  public Sequence values(Sequence operand) {
    return operand;
  }

  @Override
  public double number(Item value, Context context) {
    return value instanceof BooleanValue ? Double.NaN : context.conversions().number(value);
  }

  private boolean holdsForAny(Sequence a, Sequence b, Context context) {
    Conversions conversions = context.conversions();
    if (a instanceof BooleanValue || b instanceof BooleanValue) {
      return relation.holds(besideBoolean(a, conversions), besideBoolean(b, conversions));
    }
    Sequence lefts = cache.narrow(a, b, equality(), context);
    Sequence rights = cache.narrow(b, a, equality(), context);
    int leftSize = lefts.size();
    int rightSize = rights.size();
    if (relation == Relation.EQUAL && leftSize > 1 && rightSize > 1) {
      return shareAString(lefts, rights);
    }
    for (int i = 0; i < leftSize; i++) {
      for (int j = 0; j < rightSize; j++) {
        if (holds(lefts.get(i), rights.get(j), conversions)) {
          return true;
        }
      }
    }
    return false;
  }

  private double besideBoolean(Sequence value, Conversions conversions) {
    if (!relation.isEquality() && value instanceof Atomic atomic) {
      return conversions.number(atomic);
    }
    return value.isTrue() ? 1 : 0;
  }

  private boolean holds(Item a, Item b, Conversions conversions) {
    if (a instanceof Numeric || b instanceof Numeric || !relation.isEquality()) {
      return relation.holds(conversions.number(a), conversions.number(b));
    }
    return a.stringValue().equals(b.stringValue()) == (relation == Relation.EQUAL);
  }

  private static boolean shareAString(Sequence lefts, Sequence rights) {
    StringMap<Item> seen = StringMap.create();
    for (Item item : rights) {
      seen.put(item.stringValue(), item);
    }
    for (Item item : lefts) {
      if (seen.get(item.stringValue()) != null) {
        return true;
      }
    }
    return false;
  }
}
