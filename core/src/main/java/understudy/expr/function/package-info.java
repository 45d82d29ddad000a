/** Function calls and function items. */
package understudy.expr.function;
