/**
 * What an expression is, the contexts in which it is compiled and run, and libraries of functions.
 * The subpackages have the kinds of expression.
 */
package understudy.expr;
