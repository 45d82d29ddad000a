package understudy.bridge.feature.select;

import java.util.Objects;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xpath.v3.XPath3;

/** {@code trace($value, 'label')} also leaves a global {@code label}, to query from the console. */
public final class TraceScopes {
  private static final QName TRACE = new QName("", Uris.FN, "trace");

  private TraceScopes() {}

  public static void register(Library lib) {
    lib.add(
        "fn:trace($value as item()*, $label as xs:string) as item()*",
        Depends.OTHER,
        TraceScopes::trace);
  }

  private static Sequence trace(Args args) {
    Definition standard = Objects.requireNonNull(XPath3.library().find(TRACE, 2));
    Sequence value = Objects.requireNonNull(standard.body()).call(args);
    String label = args.string(1);
    if (!label.isEmpty()
        && Registry.SHARED.isAttached()
        && !JsValues.has(Js.global(), label)
        && !JsValues.has(Js.newObject(), label)) {
      SelectCall call = SelectCall.of(args.environment());
      JSObject scope =
          Registry.SHARED
              .platform()
              .scope(call.toJs.of(Sequence.ofNullable(value.first())), call.options);
      JsValues.put(Js.global(), label, scope);
    }
    return value;
  }
}
