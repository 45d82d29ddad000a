package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.Project;

class FrontPageTest extends BrowserCase {
  @Test
  void showsTheCatalogueInABrowserWithoutXslt() {
    server.mount("/site/", Project.SITE);
    assertThat(open("/site/").locator("#catalogue td"))
        .hasText(
            new String[] {"Greasepaint", "8.00", "Prompt book", "24.90", "Spotlight", "1,249.50"});
  }
}
