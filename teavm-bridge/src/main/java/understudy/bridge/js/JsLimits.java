package understudy.bridge.js;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.xdm.Limits;
import understudy.xdm.XdmError;

/** Reads {@link Limits} from an object of options. */
public final class JsLimits {
  private JsLimits() {}

  public static Limits read(@Nullable JSObject options, Limits base) {
    // Whoever allows a deeper recursion means to allow a loop that long too.
    int tailCalls = Math.max(base.maxTailCalls(), read(options, "maxRecursionDepth", 1));
    return new Limits(
        read(options, "maxEntityExpansion", base.maxEntityExpansion()),
        read(options, "maxDocumentDepth", base.maxDocumentDepth()),
        read(options, "maxExpressionDepth", base.maxExpressionDepth()),
        read(options, "maxRecursionDepth", base.maxRecursionDepth()),
        read(options, "maxTailCalls", tailCalls),
        read(options, "maxOutputSize", base.maxOutputSize()));
  }

  public static int read(@Nullable JSObject options, String name, int fallback) {
    JSObject given = Js.get(options, name);
    if (given == null) {
      return fallback;
    }
    double value = Js.number(given);
    if (!(value >= 1)) {
      throw new XdmError(
          "FOER0000",
          "the limit "
              + name
              + " must be a positive number, not "
              + XdmError.quote(Js.text(given)));
    }
    return (int) Math.min(value, Integer.MAX_VALUE);
  }
}
