package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Debian;
import understudy.harness.Tab;

/**
 * What a page defines for itself does not reach us, whether it comes before our script or after.
 */
class OwnGlobalsTest extends PageCase {
  private static final String HOME_MADE =
      """
      function Map() {} function Set() {} function Node() {} function Promise() {} function fetch() {}
      var URL = '/service', Symbol = '$', Reflect = 1, Intl = {}, JSON = null, origin = 'Oslo', name = 1, console = {};
      String.prototype.startsWith = String.prototype.replaceAll = Array.from = Object.assign = function () {};
      Function.prototype.bind = Element.prototype.append = Element.prototype.after = Array.from;
      Object.prototype.get = Array.from;
      """;

  private Tab page;

  @BeforeEach
  void serveTheWork() {
    server.mount("/own/", Path.of("src/test/resources/understudy/pages/own-globals"));
    server.serve("/index.html", "<!DOCTYPE html><body>");
  }

  private Object call(String function, Object... arguments) {
    if (page == null) page = open("/index.html");
    return page.evaluate(
        "import('/own/replace.mjs').then((tests) => tests.%s(...%s))"
            .formatted(function, new Gson().toJson(arguments)));
  }

  private String undisturbed(String script) {
    String made = (String) call("madeWith", script(script));
    assertTrue(made.contains("I. 1,800.0truefalse") && made.contains("name=\"prefix\""), made);
    return made;
  }

  @ParameterizedTest
  @ValueSource(strings = {POLYFILL, UNDERSTUDY})
  void eachGlobalAndMethodInTurn(String script) {
    List<?> report = (List<?>) call("eachInTurn", script);
    assertTrue((int) report.get(0) > 1000, "too few were replaced: " + report.get(0));
    assertEquals(List.of(), report.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {POLYFILL, UNDERSTUDY})
  void allOfThemAtOnce(String script) {
    String expected = undisturbed(script);
    assertEquals(expected, call("allAtOnce", script, false), "after");
    assertEquals(expected, call("allAtOnce", script, true), "before");
  }

  @ParameterizedTest
  @ValueSource(strings = {POLYFILL, UNDERSTUDY})
  void prototypeAndMooTools(String script) throws IOException {
    String expected = undisturbed(script);
    for (String library : List.of(serveLibrary("prototype"), serveLibrary("mootools"))) {
      assertEquals(expected, call("madeWith", script(script) + library), library + " after");
      assertEquals(expected, call("madeWith", library + script(script)), library + " before");
    }
  }

  /** Returns its tag. */
  private String serveLibrary(String name) throws IOException {
    Path file = Path.of("/usr/share/javascript", name, name + ".js");
    if (!Files.exists(file)) Debian.install("libjs-" + name);
    assumeTrue(Files.exists(file), "needs Debian's libjs-" + name);
    server.serve("/" + name + ".js", Files.readString(file));
    return script("/" + name + ".js");
  }

  @ParameterizedTest
  @ValueSource(strings = {POLYFILL, UNDERSTUDY})
  void elementsWithThePlatformsNames(String script) {
    String images =
        "implementation currentScript documentElement contentType readyState defaultView URL body head doctype baseURI createRange createDocumentFragment adoptNode querySelector addEventListener"
            .replaceAll("\\S+", "<img name=$0>");
    String others =
        "Understudy renderXML XSLTProcessor define jQuery Map".replaceAll("\\S+", "<a id=$0></a>");
    assertEquals(undisturbed(script), call("madeWith", images + others + script(script)));
  }

  @Test
  void aFrameIsMadeOnlyWhereItIsNeededAndDoesNotStay() {
    String watch =
        "<script>added = []; new MutationObserver((all) => all.map((one) => added.push(...one.addedNodes))).observe(document, { subtree: true, childList: true })</script>";
    String divs = "added.filter((node) => node.localName == 'div')";
    server.serve(
        "/sound.html", watch + script(UNDERSTUDY) + "<script>" + USES_PROCESSOR + "</script>");
    assertEquals(0, open("/sound.html").evaluate(divs + ".length"));
    server.serve("/old.html", watch + "<script>var Intl = {}</script>" + script(POLYFILL));
    assertEquals(
        List.of(false), open("/old.html").evaluate(divs + ".map((node) => node.isConnected)"));
  }

  @Test
  void whatIsDefinedLaterNeedsNoFrame() {
    server.serve(
        "/inner.html",
        script(POLYFILL)
            + "<body><script>const send = parent.postMessage.bind(parent)</script>"
            + "<script>"
            + HOME_MADE
            + USES_PROCESSOR
            + "; send(document.body.lastChild.data, '*')</script>");
    server.serve(
        "/outer.html",
        "<script>onmessage = (event) => document.title = event.data</script><iframe sandbox=allow-scripts src=inner.html></iframe>");
    open("/outer.html").waitFor("document.title == 'inner'");
  }

  @Test
  void theLoaderWorksAfterThem() {
    server.serve(
        "/old.html",
        "<script>"
            + HOME_MADE
            + "</script>"
            + script(LOADER)
            + "<body><script>"
            + USES_PROCESSOR
            + "</script>"
            + "<script>parent.document.title = document.body.innerText</script>");
    server.serve("/outer.html", "<iframe src=old.html></iframe>");
    open("/outer.html").waitFor("document.title == 'inner'");
  }

  /** A result that does not name the class loads the polyfill only when it reads it. */
  @ParameterizedTest
  @ValueSource(strings = {"XSLTProcessor", "window['XSLT' + 'Processor']"})
  void aResultHasThemToo(String processor) {
    String script =
        HOME_MADE
            + "function renderXML() { return 'own' }"
            + USES_PROCESSOR.replace("XSLTProcessor", processor)
            + "top.document.title = document.body.lastChild.data + renderXML()";
    server.serve("/page.xml", xml(""));
    server.serve("/style.xsl", sheet("", "<script><![CDATA[" + script + "]]></script>"));
    server.serve("/outer.html", "<iframe src=page.xml></iframe>");
    open("/outer.html").waitFor("document.title == 'innerown'");
  }
}
