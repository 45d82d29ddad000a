package understudy.bridge.feature.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.pages.HtmlText;
import understudy.serialize.Output;

/**
 * The encoding of {@code xsl:output}, which Chrome gave to the document, and so to its scripts,
 * style sheets and forms. No script can do that, so each of them is told instead.
 */
final class InheritedEncoding {
  /** {@code inheritEncoding} of the facade, which also has to run where the engine is absent. */
  private final JSObject inherit;

  private final String label;

  InheritedEncoding(Output output, JSObject inherit) {
    this.inherit = inherit;
    this.label = labelOf(output.encoding());
  }

  /**
   * Its case is one that no author writes, so that the attributes which we add can be found and
   * taken away again. A page in UTF-16 sent its forms in UTF-8.
   */
  @JSBody(
      params = "name",
      script =
          "try { name = new TextDecoder(name).encoding; } catch (unknown) { name = 'utf'; }"
              + " return /^utf/.test(name) ? 'uTF-8' : name[0] + name.slice(1).toUpperCase();")
  private static native String labelOf(String name);

  @JSBody(
      params = {"inherit", "view", "label", "html"},
      script = "return inherit(view, label)(html);")
  private static native String apply(JSObject inherit, JSObject view, String label, String html);

  private boolean isThatOf(DomNode document) {
    return label.equals(labelOf(Js.text(Js.get(document, "characterSet"))));
  }

  /** Readies a document for HTML text, and gives the text to write into it. */
  String prepare(DomNode document, String html) {
    return isThatOf(document) ? html : apply(inherit, Browser.windowOf(document), label, html);
  }

  /** Readies a document for the nodes of a result. */
  void prepare(DomNode document, DomNode result) {
    if (!isThatOf(document)) {
      prepare(document, "");
      JsArray links = Browser.all(result, ":is(script[src],link[rel~=stylesheet]):not([charset])");
      for (int i = 0; i < links.getLength(); i++) {
        Js.set(links.get(i), "charset", label);
      }
      StyleSheets.nameEncoding(result, label);
    }
  }

  /** HTML text that readies the new document which it becomes. That is always in UTF-8. */
  String forNewDocument(String html) {
    return label.equals("uTF-8")
        ? html
        : HtmlText.withFirstInHead(
            apply(inherit, Js.global(), label, html),
            OwnScript.calling("", inherit, "window,'" + label + "'"));
  }
}
