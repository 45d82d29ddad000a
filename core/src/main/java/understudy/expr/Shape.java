package understudy.expr;

/** What is known of an expression's value before the run. */
public enum Shape {
  ANY,
  /** One boolean. */
  BOOLEAN,
  /** One string. */
  STRING,
  /** One number. */
  NUMBER,
  /** Distinct nodes in document order. */
  NODES,
  /** As {@link #NODES}, and none is inside another, so their children are in order too. */
  PEERS,
  /** At most one node. */
  NODE;

  public boolean isNodes() {
    return ordinal() >= NODES.ordinal();
  }

  /** Whether, as a predicate, the value might select by position. */
  public boolean mayBeNumber() {
    return this == ANY || this == NUMBER;
  }
}
