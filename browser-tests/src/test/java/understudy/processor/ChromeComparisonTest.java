package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.Tab;

/**
 * Generated stylesheets and DOMs, in Chromium's own XSLT and in the polyfill. {@code -Dcases} says
 * how many, and {@code -Dseed} is that of the first.
 */
class ChromeComparisonTest extends BrowserCase {
  private static final int CASES_PER_CALL = 100;
  private static final int MOST_REPORTS = 50;
  private static final String COMPARE =
      """
      import('/scripts/generated/compare.mjs')
        .then(({ compare }) => compare([Native, XSLTProcessor], %d, %d, %d))""";

  @Test
  void everyDifferenceIsADeparture() {
    server.mount("/scripts/", Path.of("src/test/resources/understudy/processor").toAbsolutePath());
    server.serve(
        "/index.html",
        """
        <!DOCTYPE html>
        <script>Native = self.XSLTProcessor; console.log = console.warn = console.error = () => {};</script>
        <script src="%s" data-force></script><body>"""
            .formatted(POLYFILL));
    Tab tab = newNativeTab();
    tab.navigate(server.url("/index.html"));
    assumeTrue(tab.evaluate("!!Native").equals(true), "this Chromium has no XSLT");
    assertEquals(false, tab.evaluate("Native === XSLTProcessor"));

    int first = Integer.getInteger("seed", 0);
    int end = first + Integer.getInteger("cases", 300);
    Map<String, Integer> verdicts = new TreeMap<>();
    List<Object> reports = new ArrayList<>();
    for (int seed = first; seed < end; seed += CASES_PER_CALL) {
      int count = Math.min(CASES_PER_CALL, end - seed);
      var batch =
          (Map<?, ?>) tab.evaluate(COMPARE.formatted(seed, count, MOST_REPORTS - reports.size()));
      ((Map<?, ?>) batch.get("verdicts"))
          .forEach(
              (verdict, n) ->
                  verdicts.merge((String) verdict, ((Number) n).intValue(), Integer::sum));
      reports.addAll((List<?>) batch.get("reports"));
    }
    reports.forEach(report -> System.out.println(report + "\n"));
    verdicts.forEach((verdict, count) -> System.out.printf("%6d  %s%n", count, verdict));
    assertEquals(0, verdicts.getOrDefault("unexplained", 0), "differences that are no departure");
    assertTrue(
        end - first < CASES_PER_CALL || verdicts.containsKey("same result"),
        "no case gave a result");
  }
}
