package understudy.server.result;

import java.util.Objects;
import understudy.host.DecodingHost;
import understudy.serialize.MarkupText;
import understudy.server.http.Caching;
import understudy.server.http.Headers;
import understudy.server.http.MediaTypes;
import understudy.server.http.Response;
import understudy.xdm.XdmError;
import understudy.xml.Decoder;

/** Says what went wrong and where, above the XML, as the polyfill's own page does. */
public final class FailurePage {
  private static final String TITLE = "This page could not be displayed";
  private static final String TEXT_STYLE =
      "white-space:pre-wrap;overflow-wrap:anywhere;font:14px/1.5 monospace;";

  /** More than this is slow to lay out, and nobody reads it. */
  private static final int LONGEST_XML = 1_000_000;

  private FailurePage() {}

  public static Response of(String cause, Response xml) {
    MarkupText page = new MarkupText();
    page.rawText(
        "<!DOCTYPE html><html lang=\"en\" style=\"color-scheme:light dark\"><head><title>"
            + TITLE
            + "</title><meta name=\"viewport\" content=\"width=device-width\"></head>"
            + "<body style=\"margin:24px;font:16px/1.5 system-ui,sans-serif\"><main>"
            + "<h1 style=\"font-size:22px\">"
            + TITLE
            + "</h1><pre role=\"alert\" style=\""
            + TEXT_STYLE
            + "padding:12px 16px;border-left:4px solid #d33;background:#d331\">");
    page.text(cause);
    page.rawText("</pre>");
    String source = readable(xml.body());
    if (!source.isEmpty()) {
      boolean fits = source.length() <= LONGEST_XML;
      page.rawText("<h2 style=\"font-size:18px\">" + (fits ? "Its XML" : "The start of its XML"));
      page.rawText("</h2><pre style=\"" + TEXT_STYLE + "\">");
      page.text(fits ? source : source.substring(0, LONGEST_XML));
      page.rawText("</pre>");
    }
    page.rawText("</main></body></html>");
    Headers headers =
        Caching.forbid(xml.headers().forOtherBody())
            .set("content-type", MediaTypes.HTML + "; charset=UTF-8");
    return new Response(
        xml.status() >= 400 ? xml.status() : 500, headers, PageEncoding.UTF_8.encode(page.text()));
  }

  private static String readable(byte[] xml) {
    try {
      return Decoder.xml(xml, null, "");
    } catch (XdmError undecodable) {
      return Objects.requireNonNull(DecodingHost.HOST.decode(xml, "UTF-8", false));
    }
  }
}
