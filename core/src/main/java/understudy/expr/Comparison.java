package understudy.expr;

/** A comparison of any version, open to the rewrites that look for joins and position ranges. */
public interface Comparison extends BooleanExpr {
  Expr left();

  Relation relation();

  Expr right();

  @Override
  default int dependencies() {
    return left().dependencies() | right().dependencies();
  }
}
