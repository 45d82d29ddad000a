package understudy.bridge.feature.page;

import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Parsers;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.host.FirstMatch;
import understudy.xdm.Uris;

/** Runs the script elements of a result that no parser of the page has met. */
final class Scripts {
  private Scripts() {}

  /**
   * Keeps copies of a windowless document's scripts from running when they are inserted. A script
   * that is put into such a document counts as run; in WebKit, one that is parsed there does not.
   */
  static void disarm(DomNode document) {
    JsArray scripts = Browser.all(document, "script");
    for (int i = 0; i < scripts.getLength(); i++) {
      DomNode script = (DomNode) scripts.get(i);
      Browser.replace(script, Browser.importInto(document, script));
    }
  }

  /**
   * Returns whether the script has to load first. If so, {@code done} is called when it has run or
   * failed.
   */
  static boolean run(DomNode inert, Js.Callback done) {
    boolean isHtml = inert.namespace().equals(Uris.XHTML);
    if (!(isHtml || inert.namespace().equals(Uris.SVG))
        || !Js.isTruthy(Js.get(inert, "isConnected"))) {
      return false;
    }
    DomNode script = inert.document().createElementNS(inert.namespace(), "script");
    boolean isExternal = false;
    try {
      JsArray attributes = inert.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        DomNode attribute = (DomNode) attributes.get(i);
        boolean isUrl = attribute.getLocalName().equals(isHtml ? "src" : "href");
        isExternal |= isUrl;
        String value = attribute.getNodeValue();
        setAttribute(script, attribute, isUrl ? Parsers.trusted("ScriptURL", value) : Js.of(value));
      }
      Js.set(script, "nonce", Js.get(inert, "nonce"));
      Js.set(script, "textContent", Parsers.trusted("Script", inert.getTextContent()));
    } catch (RuntimeException barredByTrustedTypes) {
      return false;
    }
    boolean waits = isExternal && isJavaScript(inert) && inert.getAttribute("async") == null;
    if (waits) {
      script.addEventListener("load", done);
      script.addEventListener("error", done);
    }
    Browser.replace(inert, script);
    return waits;
  }

  /** Any other script is not fetched, and so gets neither event. */
  private static boolean isJavaScript(DomNode script) {
    String language = script.getAttribute("language");
    String type =
        Objects.requireNonNullElse(
            script.getAttribute("type"),
            language == null || language.isEmpty() ? "" : "text/" + language);
    List<String> known =
        FirstMatch.of(
            type,
            "^\\s*(|module|(text|application)/(x-)?(java|ecma)script|text/(javascript1\\.[0-5]|jscript))\\s*$",
            true);
    return known != null && script.getAttribute("nomodule") == null;
  }

  @JSBody(
      params = {"element", "like", "value"},
      script = "element.setAttributeNS(like.namespaceURI, like.name, value);")
  private static native void setAttribute(DomNode element, DomNode like, JSObject value);
}
