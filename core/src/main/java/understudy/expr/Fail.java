package understudy.expr;

import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** An error that was found while compiling, but counts only if the expression is evaluated. */
public record Fail(XdmError error) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    throw new XdmError(error.code(), error.description(), error.value(), null).at(error.location());
  }
}
