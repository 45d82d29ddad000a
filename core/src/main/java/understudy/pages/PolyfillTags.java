package understudy.pages;

import java.util.List;
import java.util.function.Predicate;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.tree.FilteredCopy;

/**
 * Takes the script element that an owner added back out of a document, so that stylesheets do not
 * see it.
 */
public final class PolyfillTags {
  private static final QName SCRIPT = new QName("", Uris.XHTML, "script");
  private static final QName SRC = QName.of("src");
  private static final List<String> SHIPPED =
      List.of("xslt-polyfill.min.js", "xslt-loader.min.js", "understudy.min.js");

  private PolyfillTags() {}

  /** A script is ours if its file has one of the names that we ship, or that of {@code ownUrl}. */
  public static Node removeFrom(Node document, String ownUrl) {
    String ownName = fileName(ownUrl);
    Predicate<Node> isOurs =
        element -> {
          String src = element.requireName().sameAs(SCRIPT) ? element.attributeValue(SRC) : null;
          return src != null
              && (isShipped(src) || (!ownName.isEmpty() && fileName(src).equals(ownName)));
        };
    boolean isAbsent =
        document.walkDescendants(
            NodeTest.named(NodeKind.ELEMENT, SCRIPT), script -> !isOurs.test(script));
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
