package understudy.bridge.feature.select;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** The variables that one evaluation sees: those of its options, and then the declared ones. */
final class CallVariables {
  private final SelectCall call;
  private final Reads reads;
  private final Registry registry = Registry.SHARED;

  /** A variable that is being worked out has null for its value. */
  private @Nullable Map<QName, @Nullable Sequence> values;

  CallVariables(SelectCall call, Reads reads) {
    this.call = call;
    this.reads = reads;
  }

  void forget() {
    values = null;
  }

  /** The key under which the options have a variable, if they do. */
  @Nullable String optionFor(QName name) {
    JSObject given = Js.get(call.options, "variables");
    String key =
        name.uri().isEmpty() || JsValues.has(given, name.lexical())
            ? name.lexical()
            : name.withPrefix("").toString();
    return JsValues.has(given, key) ? key : null;
  }

  boolean has(QName name) {
    if (optionFor(name) != null) {
      return true;
    }
    reads.note(registry.token, Registry.aspectOf(name));
    return registry.variables.containsKey(name);
  }

  Sequence valueOf(QName name) {
    values = values == null ? new HashMap<>() : values;
    Map<QName, @Nullable Sequence> known = values;
    Sequence value = known.get(name);
    if (value == null) {
      if (known.containsKey(name)) {
        throw new XdmError("XQDY0054", "the variable $" + name + " depends on itself");
      }
      known.put(name, null);
      try {
        value = compute(name);
      } finally {
        known.remove(name);
      }
      known.put(name, value);
    }
    return value;
  }

  private Sequence compute(QName name) {
    String key = optionFor(name);
    if (key != null) {
      return call.fromJs.of(Js.get(Js.get(call.options, "variables"), key));
    }
    Registry.Variable declared = Objects.requireNonNull(registry.variables.get(name));
    return declared.expression == null
        ? call.fromJs.of(declared.value)
        : onThePage(declared.expression);
  }

  /** Where there is no page, the context node's document stands for it. */
  private Sequence onThePage(String expression) {
    JSObject page = Js.get(Js.global(), "document");
    JSObject focus =
        page == null && DomNode.isNode(call.context)
            ? ((DomNode) Objects.requireNonNull(call.context)).document()
            : page;
    boolean kept = call.documents.keeps;
    call.documents.keeps = true;
    try {
      return call.run(call.plan(expression), call.fromJs.of(focus).first());
    } finally {
      call.documents.keeps = kept;
    }
  }
}
