package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** A predicate on an expression that is not an axis step. */
public record Filter(Expr base, Qualifier qualifier, Shape shape) implements Expr {
  public static Expr of(Expr base, Expr predicate) {
    Qualifier qualifier = new Qualifier(predicate);
    Shape shape = base.shape();
    return new Filter(
        base, qualifier, !shape.isNodes() ? Shape.ANY : qualifier.picksOne() ? Shape.NODE : shape);
  }

  @Override
  public Sequence evaluate(Context context) {
    if (!shape.isNodes() || qualifier.needsSize()) {
      return qualifier.filter(base.evaluate(context), context);
    }
    ItemBuffer kept = new ItemBuffer();
    base.walk(context, qualifier.stream(context, kept));
    return kept;
  }

  @Override
  public int dependencies() {
    return base.dependencies() | qualifier.outerDependencies();
  }
}
