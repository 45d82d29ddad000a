package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import understudy.harness.Project;

class ManualTest extends SiteCase {
  private static final Path MANUAL = Project.SITE.resolve("manual");
  private static final Pattern LOCAL_LINK =
      Pattern.compile("<\\w+ [^>]*(?:href|src)=\"([^\":#]*)#?([^\":]*)\"");

  @Test
  void theFrontPagesTableLeadsIntoTheManual() throws IOException {
    visit("");
    link("The service worker").click();
    assertThat(page.locator("main h1")).hasText("The service worker");
    link("Servers").click();
    assertThat(page.locator("[aria-current=page]")).hasText("Servers");
    assertThat(page.locator(".listing").first()).containsText("<title>News</title>");
    assertAccessible();
  }

  @Test
  void everyPageIsThereAndEveryLinkLeadsSomewhere() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(MANUAL.resolve("index.html"), Project.SITE.resolve("index.html")));
    try (var docs = Files.newDirectoryStream(Project.ROOT.resolve("docs"), "*.md")) {
      docs.forEach(
          doc -> pages.add(MANUAL.resolve(doc.getFileName().toString().replace(".md", ".html"))));
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      var links = LOCAL_LINK.matcher(Files.readString(page)).results().toList();
      assertTrue(links.size() > 5, page.toString());
      for (var link : links) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        boolean isThere =
            Files.exists(target)
                && (link.group(2).isEmpty()
                    || Files.readString(target).contains("id=\"" + link.group(2) + '"'));
        if (!isThere) broken.add(page.getFileName() + ": " + link.group(1) + "#" + link.group(2));
      }
    }
    assertEquals(List.of(), broken);
  }
}
