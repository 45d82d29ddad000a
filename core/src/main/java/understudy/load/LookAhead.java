package understudy.load;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** Finds the files that a stylesheet module names outright, so that they can load side by side. */
final class LookAhead {
  private static final QName HREF = QName.of("href");
  private static final QName SELECT = QName.of("select");

  private LookAhead() {}

  static void scan(Node module, Consumer<Fetcher.Request> wanted) {
    module.walkDescendants(
        NodeTest.inNamespace(NodeKind.ELEMENT, Uris.XSLT),
        element -> {
          String local = element.requireName().local();
          boolean isModule = local.equals("import") || local.equals("include");
          String href =
              isModule
                  ? element.attributeValue(HREF)
                  : literalDocument(element.attributeValue(SELECT));
          if (href != null && !href.isEmpty() && href.indexOf('#') < 0) {
            String base = BaseUri.of(element);
            Fetcher.Purpose purpose = isModule ? Fetcher.Purpose.MODULE : Fetcher.Purpose.DOCUMENT;
            wanted.accept(
                new Fetcher.Request(BaseUri.resolve(href, base), purpose, href, base, isModule));
          }
          return true;
        });
  }

  /** The argument of an expression that starts with {@code document('...')}. */
  private static @Nullable String literalDocument(@Nullable String select) {
    String call = "document('";
    int end = select != null && select.startsWith(call) ? select.indexOf('\'', call.length()) : -1;
    return select != null && end > 0 && select.startsWith(")", end + 1)
        ? select.substring(call.length(), end)
        : null;
  }
}
