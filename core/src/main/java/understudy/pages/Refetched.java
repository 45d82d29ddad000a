package understudy.pages;

import understudy.host.TextBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.TreeInfo;
import understudy.xml.ExternalEntities;
import understudy.xml.Syntax;
import understudy.xml.XmlParser;

/**
 * Tells whether a page's address still gives the document that the browser has. It does not if the
 * page was the answer to a POST, and a script cannot ask whether it was.
 */
public final class Refetched {
  /** Like a browser without XSLT, this reads no DTD and takes external entities to be empty. */
  private static final ExternalEntities AS_BROWSER = (uri, isDtd) -> isDtd ? null : "";

  private Refetched() {}

  /**
   * Whether {@code text} is the file that the browser parsed. With {@code isCutShort}, the browser
   * stopped at an error. Text that is not well-formed is an {@link XdmError}.
   */
  public static boolean isSourceOf(
      Node parsed, boolean isCutShort, String text, String uri, Limits limits) {
    String expected = content(parsed);
    String found =
        content(
            XmlParser.parse(text, TreeInfo.loadedFrom(uri), AS_BROWSER, limits, Syntax.LENIENT));
    int matched = 0;
    for (int i = 0; i < found.length(); i++) {
      char c = found.charAt(i);
      if (matched < expected.length() && expected.charAt(matched) == c) {
        matched++;
      } else if (c < 0xA0 && !(isCutShort && matched == expected.length())) {
        // The browser may have left out HTML's entities, but none of those is ASCII.
        return false;
      }
    }
    return matched == expected.length();
  }

  private static String content(Node document) {
    TextBuffer content = TextBuffer.create();
    document.walkDescendants(
        NodeTest.ANY,
        node -> {
          if (node.kind() == NodeKind.TEXT) {
            content.append(node.stringValue());
          } else if (node.kind() == NodeKind.ELEMENT) {
            content.append("<").append(node.requireName().local());
            node.walkAttributes(
                NodeTest.ANY,
                attribute -> {
                  content.append("=").append(attribute.stringValue());
                  return true;
                });
          }
          return true;
        });
    return content.text();
  }
}
