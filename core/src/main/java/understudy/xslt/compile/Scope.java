package understudy.xslt.compile;

import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.xdm.QName;
import understudy.xslt.run.Bindings;

/** The local variables that are visible at a place: an immutable chain within one frame. */
public record Scope(Slots slots, @Nullable Bindings variables) {
  /** The scope at the start of a new frame. */
  public static Scope fresh() {
    return new Scope(new Slots(), null);
  }

  public Scope with(QName name, Expr reference) {
    return new Scope(slots, new Bindings(name, reference, variables));
  }

  public @Nullable Expr find(QName name) {
    return Bindings.named(variables, name);
  }
}
