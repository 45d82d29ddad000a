package understudy.bridge.feature.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.Parsers;
import understudy.bridge.js.Js;
import understudy.serialize.Output;
import understudy.xdm.BaseUri;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/**
 * Fills a frame with a result. A frame's first document is HTML, and no security policy bars it.
 */
final class Frames {
  private Frames() {}

  static DomNode contentOf(DomNode frame) {
    DomNode content = (DomNode) Js.get(frame, "contentDocument");
    if (content == null) {
      throw new XdmError("FOER0000", "the target is not in a page, so it cannot show a frame");
    }
    return content;
  }

  /**
   * @param html the text of the result if its method is html, with its own base already
   * @param baseUri what the links of any other result start from; empty to leave them be
   */
  static void fill(
      DomNode frame, Output output, String html, String baseUri, InheritedEncoding encoding) {
    DomNode content = contentOf(frame);
    Browser.call(content, "open");
    if (output.method() == Output.Method.HTML && write(content, encoding.prepare(content, html))) {
      Browser.call(content, "close");
      return;
    }
    write(content, "<!DOCTYPE html>");
    DomNode result = DomResults.document(output, content);
    if (!baseUri.isEmpty()) {
      rebase(result, baseUri);
    }
    InPlace.load(content, result, encoding, frame.getAttribute("sandbox") == null);
  }

  private static boolean write(DomNode content, String html) {
    return tryToWrite(content, Parsers.trusted("HTML", html));
  }

  @JSBody(
      params = {"doc", "html"},
      script = "try { doc.write(html); return true; } catch (barred) { return false; }")
  private static native boolean tryToWrite(DomNode doc, JSObject html);

  /** HTML's base element counts wherever it is, even in SVG. */
  private static void rebase(DomNode result, String address) {
    DomNode own = result.querySelector("base[href]");
    DomNode base = result.createElementNS(Uris.XHTML, "base");
    String href = own == null ? null : own.getAttribute("href");
    base.setAttribute("href", href == null ? address : BaseUri.resolve(href, address));
    DomNode parent = result.querySelector(":root>head,:root:not(:has(>head))");
    if (parent != null) {
      parent.insertBefore(base, parent.getFirstChild());
    }
    StyleSheets.rebase(result, address);
  }
}
