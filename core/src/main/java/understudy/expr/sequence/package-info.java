/** Expressions that make sequences, maps and arrays, or look into them. */
package understudy.expr.sequence;
