package understudy.server.http;

import java.util.ArrayList;
import java.util.List;
import understudy.host.FirstMatch;
import understudy.xdm.Whitespace;

/** Tells a browser that is going to show a response from a program that wants the XML. */
public final class Navigation {
  private static final List<String> DOCUMENTS =
      Whitespace.tokens("document iframe frame fencedframe object embed");

  /** Crawlers, feed readers and Java's own client ask for HTML first, but say what they are. */
  private static final String PROGRAM = "bot[/;)-]|bot$|crawl|spider|slurp|feed|rss|https?:|^java/";

  private Navigation() {}

  public static boolean is(Request request) {
    Headers headers = request.headers();
    String destination = headers.essence("sec-fetch-dest");
    if (DOCUMENTS.contains(destination)) {
      return true;
    }
    if (!prefersHtml(headers)) {
      return false;
    }
    if (!destination.isEmpty()) {
      // A navigation that a service worker passes on has lost its destination.
      return headers.essence("sec-fetch-mode").equals("navigate");
    }
    // Browsers send no Sec-Fetch-Dest over plain HTTP.
    return !headers.essence("x-requested-with").equals("xmlhttprequest")
        && FirstMatch.of(headers.get("user-agent"), PROGRAM, true) == null;
  }

  /** The headers that {@link #is} had to look at, which are all that a cache must compare. */
  public static List<String> decidingHeaders(Request request) {
    List<String> names = new ArrayList<>(List.of("Sec-Fetch-Dest", "Accept"));
    String destination = request.headers().essence("sec-fetch-dest");
    if (!DOCUMENTS.contains(destination) && prefersHtml(request.headers())) {
      names.addAll(
          destination.isEmpty()
              ? List.of("X-Requested-With", "User-Agent")
              : List.of("Sec-Fetch-Mode"));
    }
    return names;
  }

  /** Whether HTML is asked for by name, and ranks above XML of every type but XHTML. */
  private static boolean prefersHtml(Headers headers) {
    int html = 0;
    int xml = 0;
    for (String range : headers.members("accept")) {
      String type = Lists.before(';', range);
      if (type.equals("text/html")) {
        html = quality(range);
      } else if (MediaTypes.isXml(type) && !type.equals(MediaTypes.XHTML)) {
        xml = Math.max(xml, quality(range));
      }
    }
    return html > xml;
  }

  /** In thousandths. */
  private static int quality(String range) {
    List<String> fraction = FirstMatch.of(range, ";\\s*q=0?(?:\\.(\\d*))?\\s*(?:;|$)", false);
    return fraction == null ? 1000 : Integer.parseInt((fraction.get(1) + "000").substring(0, 3));
  }
}
