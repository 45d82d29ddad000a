package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** A predicate on an expression that is not an axis step. */
public record Filter(Expr base, Predicate predicate, Shape shape) implements Expr {
  public static Expr of(Expr base, Expr test) {
    Predicate predicate = new Predicate(test);
    Shape shape = base.shape();
    return new Filter(
        base, predicate, !shape.isNodes() ? Shape.ANY : predicate.picksOne() ? Shape.NODE : shape);
  }

  @Override
  public Sequence evaluate(Context context) {
    if (!shape.isNodes() || predicate.needsSize()) {
      return predicate.filter(base.evaluate(context), context);
    }
    ItemBuffer kept = new ItemBuffer();
    base.walk(context, predicate.stream(context, kept));
    return kept;
  }

  @Override
  public int dependencies() {
    return base.dependencies() | predicate.outerDependencies();
  }
}
