package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** A function under the signature that its receiver asked for (XPath 3.1 §3.1.5.3). */
final class CoercedFunction extends ForwardingFunction {
  CoercedFunction(FunctionItem function, FunctionType type) {
    super(function, type);
  }

  @Override
  public @Nullable QName name() {
    return target().name();
  }

  @Override
  public Sequence returned(Sequence result) {
    return Coercion.convert(
        result, type().result(), "XPTY0004", () -> "the result of " + describe());
  }
}
