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

  /** XSLT's {@code current()}. */
  public static final int CURRENT = 32;

  /** Anything else that differs within a run, or makes new nodes each time. */
  public static final int OTHER = 64;

  public static final int FOCUS = ITEM | ROOT | POSITION | SIZE;
  public static final int ANYTHING = FOCUS | LOCALS | CURRENT | OTHER;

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
}
