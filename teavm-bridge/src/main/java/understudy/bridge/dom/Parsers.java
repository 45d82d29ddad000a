package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;

/** The DOM's own parsers. Each method gives null where there is none, or where a policy bars it. */
public final class Parsers {
  private static final JsMap BODY_RANGES = JsMap.weak();

  private static @Nullable JSObject policy;
  private static boolean askedForPolicy;

  private Parsers() {}

  /** The Trusted Types policy. Native XSLT was exempt from them, so it passes everything. */
  private static @Nullable JSObject policy() {
    if (!askedForPolicy) {
      askedForPolicy = true;
      policy = createPolicy();
    }
    return policy;
  }

  /** {@code kind} is HTML, Script or ScriptURL. Without a policy, the text is tried as it is. */
  public static JSObject trusted(String kind, String text) {
    JSObject trusting = policy();
    return trusting == null ? Js.of(text) : create(trusting, "create" + kind, text);
  }

  /** Parses HTML as the content of a body. Its scripts run when they are inserted. */
  public static @Nullable DomNode htmlFragment(String html, DomNode owner) {
    // Every live range slows down its document's mutations, so each document has just one.
    JsValue range = BODY_RANGES.find(owner);
    if (range == null) {
      range = new JsValue(bodyRange(owner.isHtmlDocument() ? owner : owner.newHtmlDocument()));
      BODY_RANGES.put(owner, range);
    }
    return contextualFragment(range.js(), trusted("HTML", html), owner);
  }

  /** Parses XML content into an element. Returns whether it could. Its scripts never run. */
  public static boolean xmlContent(String xml, DomNode holder) {
    return setInnerMarkup(holder, trusted("HTML", xml));
  }

  /** {@code near} is any document of the DOM whose parser is wanted. */
  public static @Nullable DomNode document(String text, String type, DomNode near) {
    return parse(trusted("HTML", text), type, near);
  }

  /** Replaces a document by the HTML parser's result. Returns whether it could. */
  public static boolean write(String html, DomNode document) {
    return openAndWrite(document, trusted("HTML", html));
  }

  @JSBody(
      script =
          "function same(text) { return text; }"
              + " try { return trustedTypes.createPolicy('xslt-understudy', {createHTML: same, createScript: same, createScriptURL: same}); }"
              + " catch (absentOrBarred) { return null; }")
  private static native @Nullable JSObject createPolicy();

  @JSBody(
      params = {"policy", "method", "text"},
      script = "return policy[method](text);")
  private static native JSObject create(JSObject policy, String method, String text);

  @JSBody(
      params = "doc",
      script =
          "if (!doc.createRange) return null; var range = doc.createRange(); range.selectNodeContents(doc.createElement('body')); return range;")
  private static native @Nullable JSObject bodyRange(DomNode doc);

  @JSBody(
      params = {"range", "html", "owner"},
      script =
          "try { var nodes = range.createContextualFragment(html); return nodes.ownerDocument === owner ? nodes : owner.adoptNode(nodes); }"
              + " catch (absentOrBarred) { return null; }")
  private static native @Nullable DomNode contextualFragment(
      @Nullable JSObject range, JSObject html, DomNode owner);

  @JSBody(
      params = {"holder", "xml"},
      script =
          "try { holder.innerHTML = xml; return !!holder.insertAdjacentHTML; } catch (malformedOrBarred) { return false; }")
  private static native boolean setInnerMarkup(DomNode holder, JSObject xml);

  @JSBody(
      params = {"text", "type", "near"},
      script =
          "try { return new (globalThis.DOMParser || near.defaultView.DOMParser)().parseFromString(text, type); }"
              + " catch (absentOrBarred) { return null; }")
  private static native @Nullable DomNode parse(JSObject text, String type, DomNode near);

  @JSBody(
      params = {"doc", "html"},
      script =
          "try { doc.open(); doc.write(html); doc.close(); return true; } catch (absentOrBarred) { return false; }")
  private static native boolean openAndWrite(DomNode doc, JSObject html);
}
