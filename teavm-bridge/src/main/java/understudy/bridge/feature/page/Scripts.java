package understudy.bridge.feature.page;

import java.util.Objects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Parsers;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Uris;

/** The script elements of a result that no parser of the page has met. */
final class Scripts {
  private Scripts() {}

  static boolean isScript(DomNode node) {
    return (node.namespace().equals(Uris.XHTML) || node.namespace().equals(Uris.SVG))
        && node.getLocalName().equals("script");
  }

  /** A copy that runs when it is inserted. A clone would not, since its original counts as run. */
  static DomNode liveCopy(DomNode inert, DomNode document) {
    DomNode script =
        document.createElementNS(
            inert.namespace(), inert.document().isHtmlDocument() ? "script" : inert.getNodeName());
    // A document with an inherited encoding takes this for a script of the page's own making.
    script.removeAttribute("charset");
    try {
      JsArray attributes = inert.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        DomNode attribute = (DomNode) attributes.get(i);
        String kind = attribute.getNodeName().startsWith("on") ? "Script" : "ScriptURL";
        setAttribute(script, attribute, Parsers.trusted(kind, attribute.getNodeValue()));
      }
      // Trusted Types accept any children that spell the text which they have passed.
      Js.set(script, "textContent", Parsers.trusted("Script", inert.getTextContent()));
      script.removeChildren();
      inert.moveChildrenTo(script);
    } catch (RuntimeException barredByTrustedTypes) {
      Js.log("warn", "a script is left out, since Trusted Types bar it");
    }
    return script;
  }

  /** Whether an inserted script is being fetched, and is to run before anything below it. */
  static boolean blocksParser(DomNode script) {
    String language = Objects.requireNonNullElse(script.getAttribute("language"), "");
    String type =
        Objects.requireNonNullElse(
            script.getAttribute("type"), language.isEmpty() ? "" : "text/" + language);
    return Browser.matches(script, ":root :is([src],[*|href]):not([async],[nomodule])")
        && isClassic(type);
  }

  /** A script of any other type is a module, or is not fetched and so gets no event. */
  @JSBody(
      params = "type",
      script =
          "return /^\\s*((text|application)\\/(x-)?(java|ecma)script|text\\/(javascript1\\.[0-5]|jscript))?\\s*$/i.test(type);")
  private static native boolean isClassic(String type);

  @JSBody(
      params = {"element", "like", "value"},
      script = "element.setAttributeNS(like.namespaceURI, like.name, value);")
  private static native void setAttribute(DomNode element, DomNode like, JSObject value);
}
