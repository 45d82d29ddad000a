package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Relation;
import understudy.xdm.Atomic;
import understudy.xdm.IntegerValue;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;

/** A comparison operator, with the collation of the place where it stands. */
public record CollatedRelation(Relation relation, Collation collation) {
  /** Whether strings that pass are the same string, so that they can be looked up. */
  public boolean isPlainEquality() {
    return relation == Relation.EQUAL && collation == Collation.CODEPOINT;
  }

  @Nullable Equality equality() {
    return isPlainEquality() ? TypedEquality.RULES : null;
  }

  /** A value comparison. */
  boolean holds(Atomic a, Atomic b, Context context) {
    if (a instanceof IntegerValue x && b instanceof IntegerValue y) {
      return relation.holds(x.intValue(), y.intValue());
    }
    if (a instanceof StringValue && b instanceof StringValue && relation.isEquality()) {
      return collation.equal(a.stringValue(), b.stringValue()) == (relation == Relation.EQUAL);
    }
    int order =
        new Comparer(collation, context.environment().timezone())
            .compare(a, b, !relation.isEquality());
    return relation.holds(order == Comparer.UNORDERED ? Double.NaN : order, 0);
  }
}
