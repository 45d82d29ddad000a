package understudy.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.Tab;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;

/** The shipped polyfill against the DOM that Chromium's own XSLT made of each XSLT 1.0 case. */
class ChromeParityTest extends BrowserCase {
  private static final int CASES_PER_CALL = 50;

  @Test
  void makesTheDomThatChromeMade() throws IOException {
    Path suites = Suites.find("xslt1.chrome.json").getParent();
    server.mount("/", suites);
    server.serve(
        "/parity.mjs",
        new String(getClass().getResourceAsStream("parity.mjs").readAllBytes(), UTF_8));
    Tab page = openWith(POLYFILL, "");

    SuiteRun run = new SuiteRun("chrome-parity");
    for (int start = 0; ; start += CASES_PER_CALL) {
      var verdicts =
          (Map<?, ?>)
              page.evaluate(
                  "import('/parity.mjs').then(({ judge }) => judge(%d, %d))"
                      .formatted(start, CASES_PER_CALL));
      if (verdicts.isEmpty()) break;
      verdicts.forEach((name, difference) -> run.record((String) name, (String) difference));
    }
    run.conclude();
  }
}
