/** Paths, steps and predicates, and the operators on sets of nodes. */
package understudy.expr.path;
