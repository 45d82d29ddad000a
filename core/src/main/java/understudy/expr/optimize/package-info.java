/** Rewrites that keep a loop from repeating work. */
package understudy.expr.optimize;
