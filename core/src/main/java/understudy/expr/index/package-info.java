/** The values and indexes that a run keeps for the work that it repeats. */
package understudy.expr.index;
