package understudy.bench;

import static understudy.bench.Table.fixed;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import understudy.harness.Chromium;
import understudy.harness.Project;
import understudy.harness.TestServer;

/** What the extension costs a page that has no use for XSLT. */
final class ExtensionBenchmark {
  private static final int ROUNDS = 15;
  private static final String PAGE =
      """
      <!DOCTYPE html><body><script>
        const began = performance.now();
        const first = began - performance.getEntriesByType('navigation')[0].responseStart;
        for (let frames = 0; frames < 10; frames++) document.body.append(document.createElement('iframe'));
        const times = [first, (performance.now() - began) / 10];
      </script>""";

  private ExtensionBenchmark() {}

  static void onOtherPages() {
    Table.start(
        Tab.browser() + ": ms", "From the response to a page's first script", "To make a frame");
    row("Without the extension");
    row("With it", "--load-extension=" + Project.LIB.resolve("extension"));
  }

  private static void row(String title, String... flags) {
    var rounds = new ArrayList<List<?>>();
    try (var server = new TestServer();
        BrowserContext profile = Chromium.WITHOUT_XSLT.launchWithProfile(flags)) {
      server.serve("/page.html", PAGE);
      for (int round = 0; round < ROUNDS; round++) {
        try (Page page = profile.newPage()) {
          page.waitForTimeout(300);
          page.navigate(server.url("/page.html"));
          rounds.add((List<?>) page.evaluate("times"));
        }
      }
    }
    Table.row(title, median(rounds, 0), median(rounds, 1));
  }

  private static String median(List<List<?>> rounds, int column) {
    return fixed(
        Tab.number(Table.median(rounds, times -> Tab.number(times.get(column))).get(column)), 1);
  }
}
