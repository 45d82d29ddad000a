package understudy.bench;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import understudy.harness.Chromium;

/** Someone who follows links. The profile is on disk, since only that keeps compiled scripts. */
final class Visitor implements AutoCloseable {
  private static final String ARRIVED = "arrived ";
  private static final String REPORT_ARRIVAL =
      """
      addEventListener('DOMContentLoaded', () => {
        if (window === top && document.contentType === 'text/html' && location.pathname !== '/blank.html')
          console.debug(`arrived ${Date.now()}`);
      })""";

  /** How long a visit took, and the text of the page. */
  record Visit(double milliseconds, String text) {}

  private final BrowserContext profile;

  Visitor(Chromium chromium) {
    profile = chromium.launchWithProfile();
    profile.addInitScript(REPORT_ARRIVAL);
  }

  /** From the request for a page to the {@code DOMContentLoaded} of its HTML. */
  Visit visit(SlowSite site, String path, boolean withEmptyCache) {
    try (Page page = profile.newPage()) {
      if (withEmptyCache) profile.newCDPSession(page).send("Network.clearBrowserCache");
      page.navigate(site.url("/blank.html"));
      // A new page's process is busy starting for a while.
      page.waitForTimeout(400);
      double[] start = new double[1];
      ConsoleMessage arrival =
          page.waitForConsoleMessage(
              new Page.WaitForConsoleMessageOptions()
                  .setPredicate(message -> message.text().startsWith(ARRIVED)),
              () ->
                  start[0] =
                      Tab.number(page.evaluate("to => (location.href = to, Date.now())", path)));
      double end = Double.parseDouble(arrival.text().substring(ARRIVED.length()));
      page.waitForLoadState();
      return new Visit(end - start[0], (String) page.evaluate("document.body.innerText"));
    }
  }

  @Override
  public void close() {
    profile.close();
  }
}
