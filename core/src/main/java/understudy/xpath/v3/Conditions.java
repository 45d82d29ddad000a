package understudy.xpath.v3;

import understudy.expr.Expr;

/** A static context whose host has nodes that can be false, as the properties of an object can. */
public interface Conditions {
  /** What stands for an expression where only its truth counts. */
  Expr condition(Expr test);
}
