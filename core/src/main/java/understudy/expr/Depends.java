package understudy.expr;

/** Flags for what an expression's value can vary with. Too many are safe; too few are not. */
public final class Depends {
  public static final int NOTHING = 0;
  public static final int ITEM = 1;

  /** Only the tree that the context item is in. */
  public static final int ROOT = 2;

  public static final int POSITION = 4;
  public static final int SIZE = 8;
  public static final int LOCALS = 16;

  /** XSLT's {@code current()}, current group and their like. */
  public static final int CURRENT = 32;

  /** Anything else that differs within a run, or makes new nodes each time. */
  public static final int OTHER = 64;

  /** A function that the user wrote may be called, and may recurse. */
  public static final int CALLS = 128;

  public static final int FOCUS = ITEM | ROOT | POSITION | SIZE;
  public static final int ANYTHING = FOCUS | LOCALS | CURRENT | OTHER | CALLS;

  private Depends() {}

  public static int ofAll(Expr... operands) {
    int flags = NOTHING;
    for (Expr operand : operands) {
      flags |= operand.dependencies();
    }
    return flags;
  }

  public static boolean on(int flags, Expr expr) {
    return (expr.dependencies() & flags) != 0;
  }

  /**
   * Whether one evaluation can stand for those of all the items that a predicate tests. As in
   * Saxon, a user's function is taken to give equal results for equal arguments.
   */
  public static boolean isSameForAllItems(Expr expr) {
    int flags = expr.dependencies();
    return (flags & (ITEM | ROOT | POSITION)) == 0 && (flags & (OTHER | CALLS)) != OTHER;
  }
}
