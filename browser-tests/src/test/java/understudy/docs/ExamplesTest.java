package understudy.docs;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import understudy.harness.BrowserCase;
import understudy.harness.Chromium;
import understudy.harness.Project;

/** Runs the manual's examples on the built package. docs/examples.md has the convention. */
class ExamplesTest extends BrowserCase {
  private static final String IMPORT_MAP =
      """
      <!DOCTYPE html><script type="importmap">{ "imports": {
        "acorn": "/node_modules/acorn/dist/acorn.mjs",
        "xslt-understudy": "/lib/esm/entry/index.js",
        "xslt-understudy/polyfill": "/lib/esm/entry/polyfill.js",
        "xslt-understudy/wasm": "/lib/esm/wasm/index.js",
        "xslt-understudy/fontoxpath": "/lib/esm/subpaths/fontoxpath.js",
        "xslt-understudy/marcheur": "/lib/esm/subpaths/marcheur.js",
        "xslt-understudy/xpath": "/lib/esm/subpaths/xpath.js"
      } }</script>
      """;

  @TempDir(factory = ReadersFolder.InCheckout.class)
  private Path path;

  private ReadersFolder folder;
  private Page scripts;

  static List<Named<Path>> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
          .map(file -> Named.of(file.getFileName().toString(), file))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void doWhatTheyState(Path page) throws IOException {
    List<Example> examples = Example.allIn(page);
    folder = ReadersFolder.create(path, page, examples);
    server.mount("/", path);
    server.mount("/node_modules/", Project.ROOT.resolve("node_modules"));
    assertAll(
        examples.stream().map(example -> () -> assertAll(example.toString(), () -> run(example))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      js      | 6 * 7; // => 41
      js node | console.log(6 * 7); // => 41
      sh      | node -p 6*7 # => 41
      xquery  | 6 * 7 (: => 41 :)
      """)
  void aWrongResultIsNoticed(String fence, String code) throws IOException {
    Path page = Files.writeString(path.resolve("wrong.md"), "```" + fence + "\n" + code + "\n```");
    String report = assertThrows(AssertionError.class, () -> doWhatTheyState(page)).getMessage();
    assertTrue(report.matches("(?s).*wrong.md:1.*expected <?41.*42.*"), report);
  }

  private void run(Example example) throws IOException {
    String code = example.code();
    console.clear();
    switch (kindOf(example)) {
      case "js" -> runInBrowser(code);
      case "node" -> folder.runInNode(code);
      case "sh" -> folder.runShell(code);
      case "xquery" -> folder.runQuery(code);
      case "stylesheet" -> folder.runStylesheet(code);
      case "html" -> visit("example.html", folder.read("before.html") + code);
      case "xml page" -> visit("example.xml", code);
      default -> {}
    }
    List<String> errors =
        console.stream().filter(line -> line.matches("(?s)(error|uncaught):.*")).toList();
    assertEquals(
        example.words().contains("logs-error") ? 1 : 0, errors.size(), "errors: " + errors);
  }

  private static String kindOf(Example example) {
    String code = example.code();
    if (example.words().contains("skip")) return "none";
    if (example.language().equals("xml") && code.contains("<?xml-stylesheet")) return "xml page";
    if (example.file().isPresent()) return "none";
    if (example.language().equals("xml") && code.contains("XSL/Transform")) return "stylesheet";
    return example.words().contains("node") ? "node" : example.language();
  }

  /**
   * A page's scripts share one window, so that a later one can use what an earlier one declared.
   */
  private void runInBrowser(String code) {
    if (scripts == null) {
      server.serve("/scripts.html", IMPORT_MAP);
      scripts = openOffline("/scripts.html");
    }
    scripts.evaluate("async (code) => (await import('/run-example.js')).runInBrowser(code)", code);
  }

  private void visit(String name, String markup) throws IOException {
    folder.write(name, markup);
    Page page = openOffline("/" + name);
    for (String stated : Example.statedIn(markup)) {
      page.waitForFunction("(text) => document.body?.innerText.includes(text)", stated);
    }
  }

  /**
   * The CDNs' copies of the package are answered from the build, and nothing leaves the machine.
   */
  private Page openOffline(String path) {
    Page page = newPage(Chromium.WITHOUT_XSLT);
    page.route(
        Pattern.compile("^https?://(?!127\\.0\\.0\\.1:)"),
        route -> {
          Path file =
              Project.LIB.resolve(
                  route.request().url().replaceFirst(".*/xslt-understudy[^/]*/dist/lib/", ""));
          if (Files.isRegularFile(file)) route.fulfill(new Route.FulfillOptions().setPath(file));
          else route.abort();
        });
    page.navigate(server.url(path));
    return page;
  }
}
