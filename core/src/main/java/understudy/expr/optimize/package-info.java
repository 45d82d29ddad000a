/** The optimizer of every version of XPath: rewrites that keep a loop from repeating work. */
package understudy.expr.optimize;
