package understudy.xquery.flwor;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Sequence;

/** A clause of a FLWOR expression. The present tuple is whatever its variables' slots hold. */
public interface Clause {
  /** Stands for a variable that is not declared. */
  int NO_SLOT = -1;

  /** Takes the tuples of one evaluation. */
  interface Stage {
    void accept();

    /** There are no more. A stage that kept its tuples passes them on now. */
    default void finish() {}
  }

  /** A stage that runs {@code next} for each tuple that it gives. */
  Stage open(Context context, Runnable next);

  /** This clause and a result as an expression of XPath, if there is one for it. */
  default @Nullable Expr around(Expr result) {
    return null;
  }

  static void bind(Context context, int slot, Sequence value) {
    if (slot != NO_SLOT) {
      context.bind(slot, value);
    }
  }
}
