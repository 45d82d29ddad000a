package understudy.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import understudy.host.FirstMatch;
import understudy.host.ScriptRegexHost;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** Finds the files that a stylesheet module names outright, so that they can load side by side. */
final class LookAhead {
  private static final QName HREF = QName.of("href");

  /**
   * A string literal or a comment, which is passed over; or a call whose one argument is a literal.
   * An address with a fragment is left to the run.
   */
  private static final String LITERAL_CALL =
      "'[^']*'|\"[^\"]*\"|\\(:[\\s\\S]*?:\\)|(?:^|[^\\w.:$'\"-])doc(?:ument)?\\s*\\(\\s*['\"]([^'\"#]+)['\"]\\s*\\)";

  private LookAhead() {}

  /** Whether the text of a module has anything for {@link #scan} to find. */
  static boolean mayNameFiles(String text) {
    return FirstMatch.of(
            text, "<([\\w.-]+:)?(import|include)\\s|doc(ument)?\\s*\\(|<!DOCTYPE", false)
        != null;
  }

  static void scan(Node module, Consumer<Fetcher.Request> wanted) {
    module.walkDescendants(
        NodeTest.inNamespace(NodeKind.ELEMENT, Uris.XSLT),
        element -> {
          String local = element.requireName().local();
          String href =
              local.equals("import") || local.equals("include")
                  ? element.attributeValue(HREF)
                  : null;
          if (href != null && href.indexOf('#') < 0) {
            wanted.accept(
                Fetcher.Request.relative(href, BaseUri.of(element), Fetcher.Purpose.MODULE));
          }
          return element.walkAttributes(
              NodeTest.ANY,
              attribute -> {
                for (List<String> call : literalCalls(attribute.stringValue())) {
                  if (!call.get(1).isEmpty()) {
                    wanted.accept(
                        Fetcher.Request.relative(
                            call.get(1), BaseUri.of(element), Fetcher.Purpose.DOCUMENT));
                  }
                }
                return true;
              });
        });
  }

  private static List<List<String>> literalCalls(String expression) {
    return expression.contains("doc")
        ? Objects.requireNonNull(ScriptRegexHost.HOST.find(expression, LITERAL_CALL, false, true))
        : new ArrayList<>();
  }
}
