package understudy.bridge.feature.page;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Uris;

/** What pages need of a window and its document, beyond the DOM. */
final class Browser {
  private Browser() {}

  @JSBody(script = "return document;")
  static native DomNode document();

  static JSObject windowOf(DomNode document) {
    return Objects.requireNonNull(Js.get(document, "defaultView"));
  }

  /** The address of a document, without its fragment. */
  @JSBody(params = "doc", script = "return doc.URL.split('#')[0];")
  static native String addressOf(DomNode doc);

  /** Listens ahead of the listeners that the page adds later. */
  @JSBody(
      params = {"target", "type", "listener"},
      script = "target.addEventListener(type, listener, true);")
  static native void on(JSObject target, String type, Js.Callback listener);

  @JSBody(
      params = {"target", "type", "bubbles"},
      script =
          "var event = document.createEvent('Event'); event.initEvent(type, bubbles); target.dispatchEvent(event);")
  static native void fire(JSObject target, String type, boolean bubbles);

  @JSBody(
      params = {"target", "method"},
      script = "target[method]();")
  static native void call(JSObject target, String method);

  @JSBody(
      params = {"target", "callback"},
      script = "target(callback);")
  static native void callWith(@Nullable JSObject target, Js.Callback callback);

  @JSBody(script = "return navigator.vendor == 'Apple Computer, Inc.';")
  static native boolean isWebKit();

  /** Navigates without a new history entry. */
  @JSBody(
      params = {"doc", "url"},
      script = "doc.location.replace(url);")
  static native void go(DomNode doc, String url);

  /** Scrolls to the fragment that an address has, if any. */
  static void followFragment(DomNode document, DomNode addressed) {
    String fragment = Js.text(Js.get(Js.get(addressed, "location"), "hash"));
    if (!fragment.isEmpty()) {
      go(document, addressOf(document) + fragment);
    }
  }

  static boolean isIn(String readyState, DomNode document) {
    return readyState.equals(Js.getText(document, "readyState"));
  }

  static @Nullable DomNode rootOf(DomNode document) {
    return document.getFirstElementChild();
  }

  /** Appends an HTML element. Its style is set from script, which no style-src policy bars. */
  static DomNode append(DomNode parent, String name, String style) {
    DomNode element = parent.document().createElementNS(Uris.XHTML, name);
    setStyle(element, style);
    return parent.appendChild(element);
  }

  @JSBody(
      params = {"element", "css"},
      script = "if (css) element.style.cssText = css;")
  private static native void setStyle(DomNode element, String css);

  @JSBody(
      params = {"element", "selector"},
      script = "return element.closest ? element.closest(selector) : null;")
  static native @Nullable DomNode closest(@Nullable JSObject element, String selector);

  @JSBody(
      params = {"element", "selector"},
      script = "return element.matches(selector);")
  static native boolean matches(DomNode element, String selector);

  @JSBody(
      params = {"node", "selector"},
      script = "return node.querySelectorAll(selector);")
  static native JsArray all(DomNode node, String selector);

  /** A copy to insert into {@code doc}. WebKit refuses to import a doctype. */
  @JSBody(
      params = {"doc", "node", "deep"},
      script = "return node.nodeType == 10 ? node.cloneNode() : doc.importNode(node, !!deep);")
  static native DomNode importInto(DomNode doc, DomNode node, boolean deep);

  @JSBody(
      params = {"old", "replacement"},
      script = "old.replaceWith(replacement);")
  static native void replace(DomNode old, DomNode replacement);

  @JSBody(
      params = {"target", "type", "listener"},
      script = "target.addEventListener(type, listener, {once: true});")
  static native void once(JSObject target, String type, Js.Callback listener);

  /** Calls back when an element has loaded its file, or has failed to. */
  static void onceLoaded(DomNode element, Js.Callback listener) {
    once(element, "load", listener);
    once(element, "error", listener);
  }

  @JSBody(params = "node", script = "return new XMLSerializer().serializeToString(node);")
  static native String serialize(DomNode node);

  /** Gives one object a property of its own, and leaves its class alone. */
  @JSBody(
      params = {"object", "key", "value"},
      script = "Object.defineProperty(object, key, {value: value, configurable: true});")
  static native void define(JSObject object, String key, JSObject value);

  @JSBody(
      params = {"object", "key"},
      script = "delete object[key];")
  static native void undefine(JSObject object, String key);
}
