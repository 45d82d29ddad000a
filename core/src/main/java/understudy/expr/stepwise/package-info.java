/**
 * Evaluation that keeps its place on the heap. Functions turn to it once their calls are deep,
 * since JavaScript's stack holds only about a thousand of them.
 */
package understudy.expr.stepwise;
