/** Expressions that test a value's type or change it. */
package understudy.expr.type;
