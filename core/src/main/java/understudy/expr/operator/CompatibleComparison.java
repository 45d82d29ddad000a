package understudy.expr.operator;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;

/** A general comparison in XPath 1.0 compatibility mode (XPath 3.1 §3.7.2). */
public record CompatibleComparison(GeneralComparison plain) implements BooleanExpr {
  @Override
  public boolean isTrue(Context context) {
    try {
      return holdsForAny(plain.left().evaluate(context), plain.right().evaluate(context), context);
    } catch (XdmError error) {
      throw error.at(plain.location());
    }
  }

  private boolean holdsForAny(Sequence lefts, Sequence rights, Context context) {
    if (isBoolean(lefts) || isBoolean(rights)) {
      return plain.relation().holds(lefts.isTrue() ? 1 : 0, rights.isTrue() ? 1 : 0);
    }
    Sequence others = rights.atomize();
    for (Item a : lefts.atomize()) {
      for (Item b : others) {
        if (holds((Atomic) a, (Atomic) b, context)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isBoolean(Sequence value) {
    return value.size() == 1 && value.get(0) instanceof BooleanValue;
  }

  private boolean holds(Atomic a, Atomic b, Context context) {
    if (a instanceof Numeric || b instanceof Numeric || !plain.relation().isEquality()) {
      return plain.relation().holds(Casts.number(a), Casts.number(b));
    }
    return isString(a) || isString(b)
        ? plain
            .test()
            .holds(StringValue.of(a.stringValue()), StringValue.of(b.stringValue()), context)
        : plain.holdsForAny(a, b, context);
  }

  private static boolean isString(Atomic value) {
    return value.type().isSubtypeOf(AtomicType.STRING);
  }

  @Override
  public int dependencies() {
    return plain.dependencies();
  }
}
