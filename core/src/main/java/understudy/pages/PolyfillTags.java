package understudy.pages;

import java.util.List;
import java.util.function.Predicate;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.tree.FilteredCopy;
import understudy.xml.StylesheetLink;

/**
 * Takes the script element that an owner added back out of a document, so that stylesheets do not
 * see it.
 */
public final class PolyfillTags {
  /** The attribute that {@link ScriptLine} gives to a script with another name. */
  static final String MARK = "data-xslt-understudy";

  private static final QName SRC = QName.of("src");
  private static final List<String> SHIPPED =
      Whitespace.tokens("xslt-polyfill.min.js xslt-loader.min.js understudy.min.js");

  private PolyfillTags() {}

  /** Any other document keeps its scripts: they are not there to show it, but are its content. */
  public static Node removeFrom(Node document, String ownUrl) {
    return StylesheetLink.of(document) == null ? document : removeFromPart(document, ownUrl, false);
  }

  /**
   * For a page or a part of one. A script is ours if its file has one of the names that we ship, or
   * that of {@code ownUrl}; if it is marked; or if it is called a polyfill, and stands where ours
   * is to stand.
   *
   * @param isHtml whether the elements come from HTML, and so are in no namespace
   */
  public static Node removeFromPart(Node document, String ownUrl, boolean isHtml) {
    QName script = new QName("", isHtml ? "" : Uris.XHTML, "script");
    Node root = document.outermostElement();
    Node first = root == null || isHtml ? null : root.firstChild();
    Predicate<Node> isOurs =
        element -> {
          String src = element.requireName().sameAs(script) ? element.attributeValue(SRC) : null;
          String name = src == null ? "" : fileName(src);
          return !name.isEmpty()
              && (isShipped(name)
                  || name.equals(fileName(ownUrl))
                  || element.attributeValue(QName.of(MARK)) != null
                  || (name.contains("polyfill") && element.equals(first)));
        };
    boolean isAbsent =
        document.walkDescendants(
            NodeTest.named(NodeKind.ELEMENT, script), element -> !isOurs.test(element));
    return isAbsent ? document : FilteredCopy.withoutElements(document, isOurs);
  }

  /** Whether a script's file has one of the names that we ship. */
  public static boolean isShipped(String url) {
    return SHIPPED.contains(fileName(url));
  }

  private static String fileName(String url) {
    String path = url.substring(0, (url + "?").indexOf('?'));
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
