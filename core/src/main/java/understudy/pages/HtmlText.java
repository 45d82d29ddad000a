package understudy.pages;

import java.util.List;
import understudy.host.FirstMatch;
import understudy.serialize.MarkupText;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * Looks into and adds to the text of an HTML result, without changing how the rest of it is parsed.
 */
public final class HtmlText {
  private HtmlText() {}

  /** Whether there may be a script, an event handler or a {@code javascript:} link in it. */
  public static boolean mayRunScripts(String html) {
    return FirstMatch.of(html, "<script|\\son[a-z]+\\s*=|javascript:", true) != null;
  }

  /**
   * Makes relative URLs start from an address, or from where the text's own base leads from there.
   */
  public static String withBase(String html, String address) {
    List<String> own = FirstMatch.of(html, "<base\\s(?:[^>]*\\s)?href=\"([^\"]*)", true);
    MarkupText tag = new MarkupText();
    tag.startTag(QName.of("base"));
    tag.attribute(QName.of("href"), own == null ? address : BaseUri.resolve(own.get(1), address));
    tag.startContent();
    return withFirstInHead(html, tag.text());
  }

  /**
   * Makes an element the first in the head, whether the text has the tags of the head or implies
   * them.
   */
  public static String withFirstInHead(String html, String element) {
    int at = Whitespace.skip(html, 0);
    for (int end = endOfOpening(html, at); end > at; end = endOfOpening(html, at)) {
      at = Whitespace.skip(html, end);
    }
    return html.substring(0, at) + element + html.substring(at);
  }

  /**
   * The end of a comment, doctype, instruction, or html or head tag that starts here; zero if none
   * does.
   */
  private static int endOfOpening(String html, int at) {
    if (html.startsWith("<!--", at)) {
      int close = html.indexOf("-->", at);
      return close < 0 ? 0 : close + "-->".length();
    }
    boolean opens =
        html.startsWith("<!", at)
            || html.startsWith("<?", at)
            || isTag("<html", html, at)
            || isTag("<head", html, at);
    return opens ? html.indexOf('>', at) + 1 : 0;
  }

  private static boolean isTag(String start, String html, int at) {
    int end = at + start.length();
    return end < html.length()
        && XmlChars.asciiLowerCase(html.substring(at, end)).equals(start)
        && (html.charAt(end) == '>' || XmlChars.isSpace(html.charAt(end)));
  }
}
