package understudy.bridge.feature.transform;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.bridge.feature.select.TypedParameters;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xpath.v3.StandardContext;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;

/** The values that a stylesheet is compiled with, as JavaScript gave them. */
final class StaticParameters {
  private final Map<QName, JsValue> values = new HashMap<>();

  /** Takes the parameters of a call's option, apart from those that are there already. */
  StaticParameters add(Call call, String option, Node module) {
    call.forEach(option, (name, value) -> values.putIfAbsent(expand(name, module), value));
    return this;
  }

  StaticParameters copy() {
    StaticParameters copy = new StaticParameters();
    copy.values.putAll(values);
    return copy;
  }

  void giveTo(CompileOptions options) {
    TypedParameters typed = new TypedParameters();
    values.forEach((name, value) -> options.staticParameters.put(name, typed.of(value.js())));
  }

  /** Whether the two would compile a stylesheet in the same way. */
  boolean agreesWith(StaticParameters other, Stylesheet stylesheet) {
    return isPartOf(other, stylesheet) && other.isPartOf(this, stylesheet);
  }

  private boolean isPartOf(StaticParameters other, Stylesheet stylesheet) {
    for (Map.Entry<QName, JsValue> entry : values.entrySet()) {
      JsValue theirs = other.values.get(entry.getKey());
      if (stylesheet.hasStaticParameter(entry.getKey())
          && (theirs == null || !Js.same(theirs.js(), entry.getValue().js()))) {
        return false;
      }
    }
    return true;
  }

  /** As {@link Stylesheet#expandName}, before there is a stylesheet. */
  private static QName expand(String written, Node module) {
    Node root = module.outermostElement();
    return new StandardContext() {
      @Override
      public @Nullable String namespaceUri(String prefix) {
        String uri = root == null ? "" : root.namespaces().uriOf(prefix);
        return uri.isEmpty() ? null : uri;
      }
    }.expandOrFail(written.startsWith("{") ? "Q" + written : written, "", "XTSE0280");
  }
}
