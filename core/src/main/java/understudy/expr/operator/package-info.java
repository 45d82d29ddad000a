/** Arithmetic, comparisons and logic, by the rules of XPath 1.0 and of 3.1. */
package understudy.expr.operator;
