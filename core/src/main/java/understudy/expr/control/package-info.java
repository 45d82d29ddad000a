/** Expressions that choose, loop or bind variables. */
package understudy.expr.control;
