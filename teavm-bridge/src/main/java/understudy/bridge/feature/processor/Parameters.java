package understudy.bridge.feature.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.CompiledStylesheet;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;
import understudy.xslt.run.Invocation;

/**
 * The parameters of one {@code XSLTProcessor}. Chrome ignored their namespaces, so pages pass any.
 * One counts only if the stylesheet declares a parameter in it, which can change with each import.
 */
final class Parameters {
  private record Parameter(QName name, JsValue value) {}

  /** In the order in which they were set. */
  private final List<Parameter> all = new ArrayList<>();

  private final Predicate<QName> isDeclared;

  Parameters(Predicate<QName> isDeclared) {
    this.isDeclared = isDeclared;
  }

  private QName effective(QName name) {
    return name.uri().isEmpty() || isDeclared.test(name) ? name : QName.of(name.local());
  }

  void set(QName name, JSObject stringOrNode) {
    all.removeIf(each -> each.name.sameAs(name));
    all.add(new Parameter(name, new JsValue(stringOrNode)));
  }

  @Nullable JSObject get(QName name) {
    JSObject value = null;
    for (Parameter each : all) {
      value = isSame(each.name, name) ? each.value.js() : value;
    }
    return value;
  }

  void remove(QName name) {
    all.removeIf(each -> isSame(each.name, name));
  }

  private boolean isSame(QName one, QName other) {
    return one.sameAs(other) || effective(one).sameAs(effective(other));
  }

  void clear() {
    all.clear();
  }

  void passTo(Invocation invocation, CompiledStylesheet stylesheet) {
    for (Parameter each : all) {
      QName name = effective(each.name);
      // A name with a prefix or braces says its own namespace.
      invocation.parameters.put(
          name.uri().isEmpty() ? stylesheet.expandName(name.local()) : name,
          valueOf(each.value.js()));
    }
  }

  private static Sequence valueOf(@Nullable JSObject value) {
    if (value == null || !DomNode.isNode(value)) {
      return new UntypedValue(Js.text(value));
    }
    return DomTree.live(DomTree.topOf((DomNode) value)).find((DomNode) value);
  }
}
