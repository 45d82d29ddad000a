package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.BrowserCase;
import understudy.harness.NodeJs;

/** Runs the same cases against an npm package and against the adapter that stands in for it. */
class DifferentialTest extends BrowserCase {
  private static final Path CASES = Path.of("src/test/resources/compat").toAbsolutePath();
  private static final Map<String, String> EXPECTED = new HashMap<>();

  @ParameterizedTest(name = "{0} in {2}")
  @CsvSource({
    "fontoxpath, fontoxpath, slimdom",
    "fontoxpath, fontoxpath, jsdom",
    "xquery, fontoxpath, slimdom",
    "xquery, fontoxpath, jsdom",
    "syntax, fontoxpath, slimdom",
    "numbers, fontoxpath, slimdom",
    "xpath, xpath, slimdom",
    "xpath, xpath, jsdom",
    "xpath, xpath, minimal",
    "marcheur, marcheur, slimdom",
    "marcheur, marcheur, jsdom"
  })
  void agreesInNode(String cases, String library, String dom) {
    assertAgree(expected(cases, library), inNode(cases, "xslt-understudy/" + library, dom));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"fontoxpath, fontoxpath", "xquery, fontoxpath", "xpath, xpath", "marcheur, marcheur"})
  void agreesInTheBrowser(String cases, String library) {
    server.mount("/cases/", CASES);
    server.serve("/index.html", "<!DOCTYPE html>");
    Object outcomes =
        open("/index.html")
            .evaluate(
                """
                async () => {
                  const [name, library] = ['%s', '%s'];
                  const { observe, inWindow } = await import('/cases/observe.mjs');
                  const { cases } = await import(`/cases/${name}.mjs`);
                  const api = (await import(`/lib/esm/subpaths/${library}.js`)).default;
                  const load = (part) => import(`/lib/esm/subpaths/${library}/${part}`);
                  return JSON.stringify(await observe((test) => cases(test, api, inWindow(window), load)));
                }"""
                    .formatted(cases, library));
    assertAgree(expected(cases, library), (String) outcomes);
  }

  /** Taken on jsdom, because the package xpath cannot order slimdom's attributes. */
  private static String expected(String cases, String library) {
    return EXPECTED.computeIfAbsent(cases, key -> inNode(cases, library, "jsdom"));
  }

  private static String inNode(String cases, String library, String dom) {
    return NodeJs.module(
        """
        const [folder, name, library, dom] = process.argv.slice(2);
        const { observe } = await import(`${folder}observe.mjs`);
        const { doms } = await import(`${folder}doms.mjs`);
        const { cases } = await import(`${folder}${name}.mjs`);
        const api = (await import(library)).default;
        const load = (part) => import(`${library}/${part}`);
        console.log(JSON.stringify(await observe((test) => cases(test, api, doms[dom], load))));
        """,
        CASES.toUri().toString(),
        cases,
        library,
        dom);
  }

  private static void assertAgree(String ofPackage, String ofAdapter) {
    JsonObject expected = JsonParser.parseString(ofPackage).getAsJsonObject();
    JsonObject actual = JsonParser.parseString(ofAdapter).getAsJsonObject();
    assertFalse(expected.isEmpty());
    assertAll(
        expected.keySet().stream()
            .map(
                name ->
                    () -> {
                      String wanted = expected.get(name).getAsString();
                      String found = actual.get(name).getAsString();
                      // Where the package gives no code, the adapter's may be any.
                      boolean isUncoded = wanted.equals("error") && found.startsWith("error");
                      assertEquals(wanted, isUncoded ? "error" : found, name);
                    }));
  }
}
