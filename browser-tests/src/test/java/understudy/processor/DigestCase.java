package understudy.processor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import understudy.harness.BrowserCase;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.suite.Xslt1Cases;

/** Takes digests of the DOMs that a tab's {@code XSLTProcessor} makes of the XSLT 1.0 cases. */
abstract class DigestCase extends BrowserCase {
  /** A line has the name of a case, then the digests of its document and of its fragment. */
  static final Path RECORDED = Path.of("src/test/resources/chrome-parity.digests");

  /** The digest where there is no result. */
  static final String NONE = "-";

  private static final int CASES_PER_CALL = 50;

  record Digests(String document, String fragment) {}

  /** A tab whose page has these elements. It loads nothing from the web, which a few cases name. */
  Tab load(Tab tab, String html) {
    server.mount("/suites/", Xslt1Cases.root());
    server.mount("/scripts/", Path.of("src/test/resources/understudy/processor").toAbsolutePath());
    server.serve(
        "/index.html",
        Reply.of("text/html", "<!DOCTYPE html>" + html + "<body>")
            .withHeader("Content-Security-Policy", "connect-src 'self'"));
    tab.navigate(server.url("/index.html"));
    return tab;
  }

  static List<List<String>> batches(Collection<String> cases) {
    List<String> names = List.copyOf(cases);
    List<List<String>> batches = new ArrayList<>();
    for (int start = 0; start < names.size(); start += CASES_PER_CALL) {
      batches.add(names.subList(start, Math.min(start + CASES_PER_CALL, names.size())));
    }
    return batches;
  }

  /** The digests of some cases, by their names. */
  static Map<String, Digests> digests(Tab tab, List<String> names, Map<String, String> paths) {
    var found =
        (List<?>)
            tab.evaluate(
                "import('/scripts/digests.mjs').then(({ digests }) => digests('%s'.split(' ')))"
                    .formatted(String.join(" ", names.stream().map(paths::get).toList())));
    Map<String, Digests> digests = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      var pair = (List<?>) found.get(i);
      digests.put(names.get(i), new Digests((String) pair.get(0), (String) pair.get(1)));
    }
    return digests;
  }
}
