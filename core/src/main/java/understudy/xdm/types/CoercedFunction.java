package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** A function under the signature that its receiver asked for (XPath 3.1 §3.1.5.3). */
final class CoercedFunction extends FunctionItem {
  private final FunctionItem function;
  private final FunctionType type;

  CoercedFunction(FunctionItem function, FunctionType type) {
    this.function = function;
    this.type = type;
  }

  @Override
  public @Nullable QName name() {
    return function.name();
  }

  @Override
  public FunctionType type() {
    return type;
  }

  @Override
  public boolean isUpdating() {
    return function.isUpdating();
  }

  @Override
  protected Sequence invoke(Context caller, Sequence[] arguments) {
    Sequence result = function.call(caller, arguments);
    return Coercion.convert(result, type.result(), "XPTY0004", () -> "the result of " + describe());
  }
}
