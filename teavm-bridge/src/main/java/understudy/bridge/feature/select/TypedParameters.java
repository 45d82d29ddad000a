package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.JsValues;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;

/** Makes the parameters of one XSLT 3.0 transformation of JavaScript's values. */
public final class TypedParameters {
  private final SelectFromJs fromJs =
      new SelectCall(null, null, SelectCall.Session.SYNCHRONOUS).fromJs;

  /** A list is a sequence. Any other object, but for a node or a date, is a map. */
  public Sequence of(@Nullable JSObject value) {
    if (value == null || !JsValues.isList(value)) {
      return single(value);
    }
    JsArray members = JsValues.toArray(value);
    ItemBuffer items = new ItemBuffer();
    for (int i = 0; i < members.getLength(); i++) {
      items.addAll(single(members.get(i)));
    }
    return items;
  }

  /** A string is untyped, so that it converts to whatever type the parameter declares. */
  private Sequence single(@Nullable JSObject value) {
    return Js.typeOf(value).equals("string")
        ? new UntypedValue(Js.text(value))
        : fromJs.convert(value);
  }
}
