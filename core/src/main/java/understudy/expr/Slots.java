package understudy.expr;

/** Hands out the local variable slots of one template, function or top-level expression. */
public final class Slots {
  private int count;

  public int allocate() {
    return count++;
  }

  /** The size of frame that the code compiled so far needs. */
  public int count() {
    return count;
  }
}
