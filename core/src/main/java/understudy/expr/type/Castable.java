package understudy.expr.type;

import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;

/** The expression {@code operand castable as target}. */
public record Castable(Cast cast) implements BooleanExpr {
  @Override
  public boolean isTrue(Context context) {
    Sequence value = cast.operand().evaluate(context).atomize();
    AtomicType target = cast.target().type().castTarget();
    try {
      // Checking text is the common use, and there a refusal need not be thrown.
      if (value.size() == 1 && target != null && isPlainText((Atomic) value.get(0), target)) {
        return Casts.parse(value.get(0).stringValue(), target) != null;
      }
      cast.apply(value);
      return true;
    } catch (XdmError refusal) {
      return false;
    }
  }

  private boolean isPlainText(Atomic value, AtomicType target) {
    return Casts.isText(value)
        && !cast.target().isList()
        && target != AtomicType.QNAME
        && target != AtomicType.UNTYPED_ATOMIC;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {cast};
  }
}
