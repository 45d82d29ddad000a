package understudy.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.BrowserCase;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.suite.Xslt1Cases;

class WasmTest extends BrowserCase {
  private static final String LOAD = "import('/lib/esm/wasm/index.js')";

  @Test
  void offersTheSameApi() {
    server.serve("/", Reply.of("text/html", ""));
    Tab page = open("/");
    assertEquals(
        page.evaluate("import('/lib/esm/entry/index.js').then(Object.keys)"),
        page.evaluate(LOAD + ".then(Object.keys)"));
  }

  @Test
  void saysWhatAContentSecurityPolicyMustAllow() {
    server.serve(
        "/", Reply.of("text/html", "").withHeader("Content-Security-Policy", "script-src 'self'"));
    Object message = open("/").evaluate(LOAD + ".then(() => 'loaded', (error) => error.message)");
    assertTrue(message.toString().contains("must allow 'unsafe-eval'"), message.toString());
  }

  @Test
  void givesTheResultsAndErrorsOfTheJavaScriptBuild() throws IOException {
    server.mount("/suites/", Xslt1Cases.root());
    server.serve("/cases.txt", String.join(" ", Xslt1Cases.all().values()));
    // A few cases name files on the web.
    server.serve(
        "/", Reply.of("text/html", "").withHeader("Content-Security-Policy", "connect-src 'self'"));
    Object differing =
        open("/")
            .evaluate(
                """
        async () => {
          const builds = [await import('/lib/esm/entry/index.js'), await import('/lib/esm/wasm/index.js')];
          const load = async (path) => new DOMParser().parseFromString(await (await fetch('/suites/' + path)).text(), 'text/xml');
          console.log = console.warn = console.error = () => {};
          const differing = [];
          let results = 0;
          for (const path of (await (await fetch('/cases.txt')).text()).split(' ')) {
            const [stylesheet, source] = await Promise.all([load(`${path}.xsl`), load(`${path}.xml`)]);
            const [js, wasm] = builds.map(({ XSLTProcessor }) => {
              const processor = new XSLTProcessor();
              processor.importStylesheet(stylesheet, `/suites/${path}.xsl`);
              try {
                const result = processor.transformToDocument(source);
                results += result ? 1 : 0;
                return result ? new XMLSerializer().serializeToString(result) : processor.lastError.message;
              } catch (overflow) {
                // Wasm cannot catch a stack overflow, so that error alone is thrown.
                if (!overflow.message.includes('too large for WebAssembly')) throw overflow;
                return overflow.message.replace('WebAssembly', 'JavaScript');
              }
            });
            if (js !== wasm) differing.push(`${path}: ${wasm.slice(0, 100)}`);
          }
          return results > 0 ? differing : ['no case gave a result'];
        }""");
    assertEquals(List.of(), differing);
  }
}
