package understudy.server.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.pages.HtmlText;
import understudy.serialize.Output;
import understudy.server.http.Headers;
import understudy.server.http.MediaTypes;
import understudy.server.http.Response;

/** Makes the responses that take the place of a site's own. */
public final class Pages {
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  private Pages() {}

  /** The page for a result. It keeps the status and the other headers of the XML. */
  public static Response of(ResultText result, Response xml, PolyfillTag polyfill) {
    Headers headers = xml.headers().forOtherBody();
    boolean isHtml = result.method() == Output.Method.HTML;
    boolean isText = result.method() == Output.Method.TEXT;
    String markup =
        isHtml
            ? html(result.text(), headers, polyfill)
            : isText ? XmlText.aroundText(result.text()) : xml(result.text(), headers, polyfill);
    PageEncoding encoding = PageEncoding.named(result.encoding());
    String type = isHtml ? MediaTypes.HTML : isText ? MediaTypes.XHTML : MediaTypes.XML;
    headers.set("content-type", type + "; charset=" + encoding.label());
    return new Response(
        xml.status(), headers, encoding.encode(markup, new MarkupEscapes(markup, isHtml)));
  }

  private static String html(String html, Headers headers, PolyfillTag polyfill) {
    // The scripts of a frame may look for the class in their parent.
    return HtmlText.mayRunScripts(html) || FirstMatch.of(html, "<i?frame\\s", true) != null
        ? HtmlText.withFirstInHead(html, polyfill.forResult(html, headers, true))
        : html;
  }

  private static String xml(String result, Headers headers, PolyfillTag polyfill) {
    String xml = XmlText.asDocument(result);
    String tag = XmlText.mayRunScripts(xml) ? polyfill.forResult(xml, headers, false) : "";
    return tag.isEmpty() ? xml : XmlText.withFirstInRoot(xml, tag);
  }

  /**
   * Puts the polyfill first in the head of an HTML page, of which {@code start} has the first
   * bytes. Every other byte stays. Null if the place cannot be told without more of them.
   */
  public static @Nullable Response withPolyfill(
      Response start, boolean isAll, PolyfillTag polyfill) {
    String text = ByteText.of(start.body(), Integer.MAX_VALUE);
    Headers headers = start.headers().forOtherBody();
    if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF")) {
      return new Response(start.status(), headers, start.body());
    }
    String mark = text.startsWith(UTF_8_MARK) ? UTF_8_MARK : "";
    String html = text.substring(mark.length());
    // No byte is this character, so it shows where the element would go.
    List<String> following =
        FirstMatch.of(HtmlText.withFirstInHead(html, "\u0100"), "\u0100(?!<!--)[^>]*>", false);
    if (following == null && !isAll) {
      return null;
    }
    String page = mark + HtmlText.withFirstInHead(html, polyfill.atOnce(headers, true));
    return new Response(start.status(), headers, ByteText.toBytes(page));
  }
}
