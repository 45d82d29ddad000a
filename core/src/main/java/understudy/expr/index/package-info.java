/** Indexes that a run builds for the searches that it repeats. */
package understudy.expr.index;
