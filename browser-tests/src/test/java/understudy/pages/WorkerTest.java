package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.harness.TestServer;

class WorkerTest extends PageCase {
  static final String WORKER = "/xslt-worker.min.js";
  private static final String PAGE = LINK + "<doc>Hello</doc>";

  /** Serves the worker at the top of a site, and has a page register a script. */
  static void register(Tab tab, TestServer site, String script) throws IOException {
    site.serve(
        WORKER,
        Reply.forPath(WORKER, Files.readAllBytes(Project.LIB.resolve(WORKER.substring(1)))));
    site.serve("/register.html", "<!DOCTYPE html>");
    tab.navigate(site.url("/register.html"));
    tab.evaluate("navigator.serviceWorker.register('" + script + "').then(() => true)");
    tab.evaluate("navigator.serviceWorker.ready.then(() => true)");
  }

  @BeforeEach
  void serveAPage() {
    server.serve("/page.xml", PAGE);
    server.serve("/style.xsl", sheet("", GREETING));
  }

  private Tab registered(String script) throws IOException {
    Tab tab = newTab();
    register(tab, server, script);
    return tab;
  }

  private String visit(Tab tab, String path) {
    tab.navigate(server.url(path));
    return text(tab);
  }

  @Test
  void everyXmlPageWorksUneditedAndScriptsStillGetTheXml() throws IOException {
    Tab tab = registered(WORKER);
    assertEquals("Hello", visit(tab, "/page.xml"));
    assertEquals(
        List.of("text/html", "top"), tab.evaluate("[document.contentType, " + PLACE + "]"));
    assertEquals(1, requestsFor("/page.xml"));
    assertEquals(PAGE, tab.evaluate("fetch('page.xml').then((response) => response.text())"));

    server.serve("/style.xsl", sheet("", "Changed"));
    server.serve("/old", Reply.empty(302).withHeader("Location", "/page.xml"));
    assertEquals("Changed", visit(tab, "/old"));
    assertEquals("/page.xml", tab.evaluate("location.pathname"));
  }

  @Test
  void aResultsScriptsHaveAProcessorThatTheHostDoesNot() throws IOException {
    Tab tab = registered(WORKER);
    server.serve("/uses.js", USES_PROCESSOR);
    server.serve("/style.xsl", sheet("", "<script src='uses.js'/>"));
    assertEquals("inner", visit(tab, "/page.xml"));
    assertEquals(1, tab.count("script"));

    server.serve(
        "/strict.xml",
        Reply.of("text/xml", PAGE).withHeader("Content-Security-Policy", "default-src 'self'"));
    assertEquals("inner", visit(tab, "/strict.xml"));
    assertFalse(server.requests().contains("/xslt-polyfill.min.js"));
  }

  @Test
  void aFailureIsShownAndNoOtherOriginIsAsked() throws IOException {
    try (var other = new TestServer()) {
      Tab tab = registered(WORKER);
      server.serve("/style.xsl", Reply.empty(302).withHeader("Location", other.url("/style.xsl")));
      assertTrue(visit(tab, "/page.xml").contains("cannot load " + server.url("/style.xsl")));
      assertEquals(List.of(), other.requests());
    }
  }

  @Test
  void aSitesOwnWorkerKeepsItsRoutesAndTheirXmlBecomesPages() throws IOException {
    server.serve(
        "/own.js",
        """
        importScripts('%s');
        Understudy.options.params = { p: 'given' };
        const answer = (event, type, body) => event.respondWith(new Response(body, { headers: { 'Content-Type': type } }));
        addEventListener('fetch', (event) => {
          if (event.request.url.endsWith('/own')) answer(event, 'text/html', 'Its own');
          if (event.request.url.endsWith('/kept.xml')) answer(event, 'text/xml', `%s<doc>Kept</doc>`);
        });
        """
            .formatted(WORKER, LINK));
    server.serve(
        "/style.xsl", sheet("<xsl:param name='p'/>", "<xsl:value-of select='concat(doc, $p)'/>"));
    Tab tab = registered("/own.js");
    assertEquals("Its own", visit(tab, "/own"));
    assertEquals("Keptgiven", visit(tab, "/kept.xml"));
    assertEquals("Hellogiven", visit(tab, "/page.xml"));
  }

  @Test
  void htmlPagesGetThePolyfillOnlyWhenThatIsAskedFor() throws IOException {
    server.serve("/old.html", "<body><script>document.write(typeof XSLTProcessor)</script>");
    assertEquals("undefined", visit(registered(WORKER), "/old.html"));
    try (var site = new TestServer()) {
      site.serve("/old.html", "<body><script>" + USES_PROCESSOR + "</script>");
      Tab tab = newTab();
      register(tab, site, WORKER + "?add-script");
      tab.navigate(site.url("/old.html"));
      assertEquals("inner", text(tab));
    }
  }
}
