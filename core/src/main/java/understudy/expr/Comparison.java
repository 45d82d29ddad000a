package understudy.expr;

import org.jspecify.annotations.Nullable;

/** A comparison of any version, open to the rewrites that look for joins and position ranges. */
public interface Comparison extends BooleanExpr {
  Expr left();

  Relation relation();

  Expr right();

  /** Null unless this is a test for equality, by code points. */
  @Nullable Equality equality();

  @Override
  default Expr[] operands() {
    return new Expr[] {left(), right()};
  }
}
