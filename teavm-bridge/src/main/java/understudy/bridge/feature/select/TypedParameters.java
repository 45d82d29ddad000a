package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.JsValues;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;

/** Makes the parameters of one XSLT 3.0 transformation of JavaScript's values. */
public final class TypedParameters {
  private final FromJs fromJs = new SelectCall(null, null, SelectCall.Session.SYNCHRONOUS).fromJs;

  /** A list is a sequence. Any other object, but for a node or a date, is a map. */
  public Sequence of(@Nullable JSObject value) {
    boolean isList =
        Js.typeOf(value).equals("object")
            && !Js.isAbsent(value)
            && !DomNode.isNode(value)
            && JsValues.isIterable(value)
            && !JsValues.tagOf(value).equals("Map");
    if (value == null || !isList) {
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
        : fromJs.structure(value, 0);
  }
}
