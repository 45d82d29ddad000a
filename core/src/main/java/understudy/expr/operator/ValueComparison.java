package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * The comparisons {@code eq}, {@code lt} and so on.
 *
 * @param ifEmpty the result when an operand is empty
 */
public record ValueComparison(
    Expr left, CollatedRelation test, Expr right, Sequence ifEmpty, Location location)
    implements Comparison, Strict {
  /**
   * The comparison where only its truth counts. Being a boolean, it is known to pick no position.
   */
  public ValueComparison asTest() {
    return new ValueComparison(left, test, right, BooleanValue.FALSE, location);
  }

  @Override
  public Relation relation() {
    return test.relation();
  }

  @Override
  public @Nullable Equality equality() {
    return test.equality();
  }

  @Override
  public Sequence evaluate(Context context) {
    try {
      Atomic a = Items.optionalAtomic(left.evaluate(context), "an operand of a value comparison");
      Atomic b =
          a == null
              ? null
              : Items.optionalAtomic(right.evaluate(context), "an operand of a value comparison");
      return a == null || b == null ? ifEmpty : BooleanValue.of(test.holds(a, b, context));
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public boolean isTrue(Context context) {
    return evaluate(context) == BooleanValue.TRUE;
  }

  @Override
  public Shape shape() {
    return !ifEmpty.isEmpty() || (isOneAtomic(left.shape()) && isOneAtomic(right.shape()))
        ? Shape.BOOLEAN
        : Shape.ANY;
  }

  private static boolean isOneAtomic(Shape shape) {
    return shape != Shape.ANY && !shape.isNodes();
  }

  @Override
  public Expr on(Expr[] values) {
    return new ValueComparison(values[0], test, values[1], ifEmpty, location);
  }
}
