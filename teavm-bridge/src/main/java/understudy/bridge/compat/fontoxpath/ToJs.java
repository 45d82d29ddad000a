package understudy.bridge.compat.fontoxpath;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsDates;
import understudy.bridge.values.JsValues;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.MapItem;

/** fontoxpath's rules for making JavaScript values of XPath's. */
final class ToJs {
  private final Forest forest;

  ToJs(Forest forest) {
    this.forest = forest;
  }

  JsArray all(Sequence items) {
    JsArray array = JsArray.create();
    for (int i = 0, size = items.size(); i < size; i++) {
      array.push(item(items.get(i)));
    }
    return array;
  }

  /** Null for no item. JavaScript has no sequences, so several are an error. */
  @Nullable JSObject optional(Sequence value) {
    if (value.size() > 1) {
      throw new XdmError(
          "SERE0023", "an entry of a map or an array that goes to JavaScript holds several items");
    }
    return value.isEmpty() ? null : item(value.get(0));
  }

  JSObject item(Item item) {
    if (item instanceof Node node) {
      return forest.toDom(node);
    }
    if (item instanceof Atomic atomic) {
      return atomic(atomic);
    }
    if (item instanceof MapItem map) {
      JSObject object = Js.newObject();
      for (MapItem.Entry entry : map.entries()) {
        JsValues.put(object, entry.key().stringValue(), optional(entry.value()));
      }
      return object;
    }
    if (item instanceof ArrayItem members) {
      JsArray array = JsArray.create();
      for (Sequence member : members.members()) {
        array.push(optional(member));
      }
      return array;
    }
    throw new XdmError("FOTY0013", item.describe() + " cannot be passed to JavaScript");
  }

  private static JSObject atomic(Atomic value) {
    if (value instanceof Numeric number) {
      return Js.of(number.doubleValue());
    }
    if (value instanceof BooleanValue) {
      return Js.of(value.isTrue());
    }
    if (value instanceof DateTimeValue moment) {
      return JsDates.of(moment, 0);
    }
    if (value instanceof QNameValue name) {
      return Js.of("Q{" + name.name().uri() + "}" + name.name().local());
    }
    return Js.of(value.stringValue());
  }

  static JSObject qualifiedName(QName name) {
    JSObject object = Js.newObject();
    Js.set(object, "prefix", name.prefix());
    Js.set(object, "namespaceURI", name.uri().isEmpty() ? null : Js.of(name.uri()));
    Js.set(object, "localName", name.local());
    return object;
  }
}
