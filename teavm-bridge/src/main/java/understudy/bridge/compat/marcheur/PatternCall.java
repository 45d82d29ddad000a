package understudy.bridge.compat.marcheur;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import understudy.api.ExpressionCall;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.xdm.Limits;

/** One walk of a tree. */
final class PatternCall extends ExpressionCall {
  /** What {@code marcheur/rules.ts} tells of the walk, beside the DOM's {@code facade}. */
  abstract static class Options implements JSObject {
    abstract @Nullable String namespaceOf(String prefix);

    @JSProperty("isHtml")
    abstract boolean isHtml();
  }

  final Options options;
  final Forest forest;

  PatternCall(JSObject options) {
    super(Limits.DEFAULT, message -> Js.log("log", message));
    this.options = (Options) options;
    this.forest = new Forest(options);
  }
}
