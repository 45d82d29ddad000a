package understudy.expr;

import understudy.host.StringMap;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;

/** A comparison by the rules of XPath 1.0 §3.4. */
public record Comparison1(Expr left, Relation relation, Expr right, Shape leftShape)
    implements Comparison {

  public static Expr of(Expr left, Relation relation, Expr right) {
    // With the nodes on the left, their walk can stop at the first that fits.
    return right.shape().isNodes() && !left.shape().isNodes()
        ? new Comparison1(right, relation.mirrored(), left, right.shape())
        : new Comparison1(left, relation, right, left.shape());
  }

  @Override
  public boolean isTrue(Context context) {
    Conversions conversions = context.conversions();
    if (leftShape == Shape.NODES || leftShape == Shape.PEERS) {
      Sequence other = right.evaluate(context);
      return (other instanceof Item item && !(item instanceof BooleanValue))
          ? !left.walk(context, node -> !holds(node, item, conversions))
          : holdsForAny(left.evaluate(context), other, conversions);
    }
    return holdsForAny(left.evaluate(context), right.evaluate(context), conversions);
  }

  private boolean holdsForAny(Sequence lefts, Sequence rights, Conversions conversions) {
    if (lefts instanceof BooleanValue || rights instanceof BooleanValue) {
      return relation.holds(besideBoolean(lefts, conversions), besideBoolean(rights, conversions));
    }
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
