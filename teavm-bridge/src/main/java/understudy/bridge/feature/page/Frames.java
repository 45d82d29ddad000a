package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.Parsers;
import understudy.bridge.js.Js;
import understudy.serialize.Output;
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

  /** {@code html} is the text of the result, if its method is html; it has its own base already. */
  static void fill(DomNode content, Output output, @Nullable String html, String baseUri) {
    if (html == null || !Parsers.write(html, content)) {
      Browser.call(content, "close");
      DomNode result = DomResults.document(output, content);
      DomNode head = result.querySelector("head");
      if (head != null && !baseUri.isEmpty()) {
        DomNode base = result.createElementNS(Uris.XHTML, "base");
        base.setAttribute("href", baseUri);
        head.insertBefore(base, head.getFirstChild());
      }
      InPlace.replace(content, result);
    }
  }
}
