package understudy.server.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.serialize.MarkupText;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;

/** Changes to the text of an XML result, so that a browser treats it as Chrome treated results. */
final class XmlText {
  /** Without a style sheet a browser draws plain XML as a tree. This one has nothing to load. */
  private static final String NO_TREE = "<?xml-stylesheet type=\"text/css\"?>";

  private static final String XSLT_LINK = "^<\\?xml-stylesheet\\s[^>]*type\\s*=\\s*.[^'\"]*x[sm]l";

  private XmlText() {}

  /** A result was never transformed again, even if it had copied its source's instruction. */
  static String asDocument(String xml) {
    String rest = xml;
    String prolog = "";
    for (int end = endOfOpening(rest); end > 0; end = endOfOpening(rest)) {
      String markup = rest.substring(0, end);
      boolean isDropped =
          markup.startsWith("<?xml ") || FirstMatch.of(markup, XSLT_LINK, false) != null;
      prolog += isDropped ? "" : markup;
      rest = rest.substring(end);
    }
    return prolog + (hasDrawnElements(rest) ? "" : NO_TREE) + rest;
  }

  static boolean mayRunScripts(String xml) {
    return hasDrawnElements(xml)
        && FirstMatch.of(xml, "[<:]script[\\s/>]|\\son[a-z]+=|javascript:", false) != null;
  }

  /** Makes an element the first child of the root. */
  static String withFirstInRoot(String xml, String element) {
    int at = 0;
    for (int end = endOfOpening(xml); end > 0; end = endOfOpening(xml.substring(at))) {
      at += end;
    }
    List<String> root = rootTag(xml.substring(at));
    if (root == null) {
      return xml;
    }
    int end = at + root.get(0).length();
    return root.get(0).endsWith("/>")
        ? xml.substring(0, end - 2) + '>' + element + "</" + root.get(1) + xml.substring(end - 1)
        : xml.substring(0, end) + element + xml.substring(end);
  }

  /** Chrome's page for the text method. */
  static String aroundText(String text) {
    MarkupText content = new MarkupText();
    content.text(text.replace("\r\n", "\n").replace('\r', '\n'));
    return "<!DOCTYPE html PUBLIC \"-//W3C//DTD XHTML 1.0 Strict//EN\""
        + " \"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd\"><html xmlns=\""
        + Uris.XHTML
        + "\">\n<head><title></title></head>\n<body>\n<pre>"
        + content.text()
        + "</pre>\n</body>\n</html>";
  }

  private static boolean hasDrawnElements(String xml) {
    return xml.contains("=\"" + Uris.XHTML + '"') || xml.contains("=\"" + Uris.SVG + '"');
  }

  private static @Nullable List<String> rootTag(String xml) {
    return FirstMatch.of(xml, "^<([^\\s/>]+)[^>]*>", false);
  }

  /** The end of the space, comment, instruction or doctype that starts a text; else zero. */
  private static int endOfOpening(String xml) {
    String closer =
        xml.startsWith("<!--")
            ? "-->"
            : xml.startsWith("<?") ? "?>" : xml.startsWith("<!") ? ">" : "";
    if (closer.isEmpty()) {
      return Whitespace.skip(xml, 0);
    }
    int close = xml.indexOf(closer);
    return close < 0 ? 0 : close + closer.length();
  }
}
