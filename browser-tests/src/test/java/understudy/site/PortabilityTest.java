package understudy.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.EveryBrowser;
import understudy.harness.Project;
import understudy.harness.Tab;

/** That each page does its main job in every browser. */
@EveryBrowser
class PortabilityTest extends BrowserCase {
  @BeforeEach
  void serveTheSite() {
    server.mount("/site/", Project.SITE);
  }

  @Test
  void frontPageAndGallery() {
    assertEquals("Follow spot", open("/site/").textContent("#catalogue td"));
    Tab gallery = open("/site/gallery.html");
    assertEquals("Comedy 3 plays", gallery.textContent("#grouping h3"));
    assertEquals("£92", gallery.innerText("#booking output").strip());
  }

  @Test
  void playground() {
    Tab page = open("/site/playground.html#example=aisles");
    page.waitFor("document.querySelector('#page').srcdoc.includes('£1,384.50')");
    assertEquals("", page.textContent("#failure"));
  }

  @Test
  void check() {
    Tab page = open("/site/check.html");
    page.click("#sample");
    assertEquals("It runs in Understudy", page.textContent("[data-tone=good] h2"));
  }
}
