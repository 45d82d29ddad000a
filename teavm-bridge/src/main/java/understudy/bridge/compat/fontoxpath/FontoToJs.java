package understudy.bridge.compat.fontoxpath;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsDates;
import understudy.bridge.values.ToJs;
import understudy.xdm.Atomic;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.QNameValue;

/** fontoxpath's rules for making JavaScript values of XPath's. */
final class FontoToJs extends ToJs {
  private final Forest forest;

  FontoToJs(Forest forest) {
    this.forest = forest;
  }

  /** Null for no item. JavaScript has no sequences, so several are an error. */
  @Override
  public @Nullable JSObject of(Sequence value) {
    if (value.size() > 1) {
      throw new XdmError(
          "SERE0023", "an entry of a map or an array that goes to JavaScript holds several items");
    }
    return super.of(value);
  }

  @Override
  protected JSObject node(Node node) {
    return forest.toDom(node);
  }

  @Override
  protected JSObject atomic(Atomic value) {
    if (value instanceof DateTimeValue moment) {
      return JsDates.of(moment, 0);
    }
    if (value instanceof QNameValue name) {
      return expanded(name);
    }
    return super.atomic(value);
  }

  static JSObject qualifiedName(QName name) {
    JSObject object = Js.newObject();
    Js.set(object, "prefix", name.prefix());
    Js.set(object, "namespaceURI", name.uri().isEmpty() ? null : Js.of(name.uri()));
    Js.set(object, "localName", name.local());
    return object;
  }
}
