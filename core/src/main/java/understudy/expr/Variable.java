package understudy.expr;

/** A reference to a variable whose value can differ within a run. */
public interface Variable extends Expr {}
