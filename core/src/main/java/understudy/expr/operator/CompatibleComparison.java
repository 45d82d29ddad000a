package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Relation;
import understudy.expr.Strict;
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
public record CompatibleComparison(GeneralComparison plain) implements Comparison, Strict {
  @Override
  public Expr left() {
    return plain.left();
  }

  @Override
  public Relation relation() {
    return plain.relation();
  }

  @Override
  public Expr right() {
    return plain.right();
  }

  /** What this mode compares in another way than the plain one is never looked up. */
  @Override
  public @Nullable Equality equality() {
    return plain.equality();
  }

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
    Sequence others = plain.narrowed(rights, lefts, context).atomize();
    for (Item a : plain.narrowed(lefts, rights, context).atomize()) {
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
  public Expr on(Expr[] values) {
    return new CompatibleComparison((GeneralComparison) plain.on(values));
  }
}
