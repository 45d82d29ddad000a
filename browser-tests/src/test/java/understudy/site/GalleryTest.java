package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalleryTest extends SiteCase {
  @Test
  void showsEveryExampleAccessibly() throws IOException {
    visit("gallery.html");
    assertThat(page.frameLocator("#feed").locator("h1")).hasText("From the wings");
    assertThat(page.frameLocator("#sitemap").locator("h1")).hasText("Sitemap");
    assertThat(page.locator("#catalogue td").first()).hasText("Follow spot");
    assertThat(page.locator("#chart rect").first()).hasAttribute("width", "240");
    assertThat(page.locator("#grouping h3"))
        .hasText(new String[] {"Comedy 3 plays", "History 2 plays", "Tragedy 4 plays"});
    assertAccessible();
  }

  @Test
  void functionsAndTheFormFollowTheirControls() {
    visit("gallery.html");
    page.getByLabel("Locale").selectOption("de-DE");
    assertThat(page.locator("#functions output"))
        .hasText("Follow spot und Ghost light: 1.384,50 £");

    Locator total = page.locator("#booking output");
    assertThat(total).hasText("£92");
    page.getByLabel("Name on the booking").fill("<Viola>");
    page.getByLabel("Stalls").fill("");
    assertThat(total).hasText("£12 for <Viola>");
    page.getByLabel("Circle").fill("5");
    assertThat(total).hasText("£152 for <Viola>");
    assertThat(page.locator("#booking .note")).isVisible();
  }

  @ParameterizedTest
  @CsvSource({"feed.xml, Ghost light", "sitemap.xml, /whats-on"})
  void xmlPagesAreRealAndAccessible(String file, String text) throws IOException {
    visit("gallery.html");
    link("Open " + file).click();
    page.waitForURL("**/examples/" + file);
    assertThat(page.locator("main")).containsText(text);
    assertEquals("text/html", page.evaluate("document.contentType"));
    assertAccessible();
  }

  @Test
  void exampleOpensInThePlayground() {
    visit("gallery.html");
    link("Edit the chart").click();
    assertThat(page.frameLocator("#page").locator("svg rect")).hasCount(7);
  }
}
