package understudy.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import understudy.harness.BrowserCase;
import understudy.harness.Chromium;
import understudy.harness.Project;

/** A visit to the built site, which must end without an uncaught error or a missing file. */
abstract class SiteCase extends BrowserCase {
  /** Under a prefix, so that a link which assumes the root of a host fails. */
  private static final String PREFIX = "/site/";

  static final String HTML = "<xsl:output method='html'/>";

  Page page;
  private final List<String> faults = new ArrayList<>();

  static {
    PlaywrightAssertions.setDefaultAssertionTimeout(15_000);
  }

  static String stylesheet(String declarations, String body) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
        + declarations
        + "<xsl:template match='/'>"
        + body
        + "</xsl:template></xsl:stylesheet>";
  }

  void visit(String path) {
    visit(path, Chromium.WITHOUT_XSLT);
  }

  void visit(String path, Chromium browser) {
    server.mount(PREFIX, Project.SITE);
    page = newPage(browser);
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.onPageError(faults::add);
    page.onResponse(
        response -> {
          boolean isOurs =
              response.url().startsWith("blob:") || response.url().startsWith(server.url(PREFIX));
          if (!isOurs || !response.ok()) faults.add(response.url());
        });
    page.navigate(server.url(PREFIX + path));
  }

  Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
  }

  Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }

  String clipboard() {
    return (String) page.evaluate("navigator.clipboard.readText()");
  }

  /** Checks the page as it is now: in both themes, on a desktop and on the narrowest phone. */
  void assertAccessible() throws IOException {
    page.evaluate(Files.readString(Project.ROOT.resolve("node_modules/axe-core/axe.min.js")));
    for (int width : List.of(1280, 320)) {
      page.setViewportSize(width, 800);
      assertEquals(
          width, page.evaluate("document.documentElement.scrollWidth"), "width of the page");
      for (ColorScheme theme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
        assertEquals(List.of(), violations(), theme + " at " + width);
      }
    }
  }

  /**
   * Frames are left out: they hold a visitor's results, or pages that are checked by themselves.
   */
  private Object violations() {
    return page.evaluate(
        """
        async () => {
          const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
          const { violations } = await axe.run({ runOnly, iframes: false, resultTypes: ['violations'] });
          return violations.flatMap(({ nodes }) => nodes.map((node) => `${node.target}: ${node.failureSummary}`));
        }""");
  }

  @AfterEach
  void nothingWentWrong() {
    assertEquals(List.of(), faults);
  }
}
