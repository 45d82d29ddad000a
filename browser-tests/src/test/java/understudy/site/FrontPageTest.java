package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.Chromium;
import understudy.harness.Project;

class FrontPageTest extends SiteCase {
  @ParameterizedTest
  @CsvSource({"WITHOUT_XSLT, has no XSLT", "WITH_XSLT, still has XSLT"})
  void exampleWorksAndSaysWhatTheBrowserHas(Chromium browser, String remark) {
    visit("", browser);
    Locator firstRow = page.locator("#catalogue tr").nth(1);
    assertThat(firstRow).containsText("Follow spot");
    button("Price").click();
    assertThat(firstRow).containsText("£8.00");
    page.keyboard().press("Enter");
    assertThat(firstRow).containsText("£1,249.50");
    assertThat(page.locator("#native")).containsText(remark);
  }

  @Test
  void offersTheLineAndTheFileThatItNames() throws IOException {
    visit("");
    button("Copy the line for HTML").click();
    assertThat(button("Copy the line for HTML")).hasText("Copied");
    assertEquals("<script src=\"/xslt-polyfill.min.js\"></script>", clipboard());
    Path download = page.waitForDownload(link("Download the script")::click).path();
    assertEquals(-1, Files.mismatch(download, Project.LIB.resolve("xslt-polyfill.min.js")));
  }

  @Test
  void isAccessibleAndLeadsToEveryPage() throws IOException {
    visit("");
    page.locator("#catalogue table").waitFor();
    page.getByText("catalogue.xsl").first().click();
    assertAccessible();
    for (String name : List.of("Check my stylesheet", "Playground", "Gallery")) {
      link(name).first().click();
      assertThat(page.locator("main h1")).hasText(name);
      assertThat(page.locator("[aria-current=page]")).hasText(name);
    }
  }
}
