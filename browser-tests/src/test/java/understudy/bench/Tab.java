package understudy.bench;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import understudy.harness.Chromium;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.TestServer;

/** A new page with a server of its own, so that no measurement warms up another. */
final class Tab implements AutoCloseable {
  final TestServer server = new TestServer();
  private final Page page;

  Tab(Chromium chromium, String html) {
    server.mount("/bench/", Workload.FOLDER);
    server.mount("/modules/", Project.ROOT.resolve("node_modules"));
    // Isolation gives performance.now() a resolution of microseconds.
    server.serve(
        "/index.html",
        Reply.of("text/html", "<!DOCTYPE html>" + html)
            .withHeader("Cross-Origin-Opener-Policy", "same-origin")
            .withHeader("Cross-Origin-Embedder-Policy", "require-corp"));
    page = chromium.browser().newPage();
    page.navigate(server.url("/index.html"));
  }

  static String browser() {
    return "Chromium " + Chromium.WITHOUT_XSLT.browser().version();
  }

  /** Calls a function of one of the benchmark's modules. */
  Object call(String module, String function, Object... arguments) {
    return page.evaluate(
        "async ([module, name, args]) => (await import(`/bench/${module}.js`))[name](...args)",
        List.of(module, function, List.of(arguments)));
  }

  /** The bytes in use after a collection: by JavaScript, and by the DOM. */
  List<Double> heaps() {
    CDPSession session = page.context().newCDPSession(page);
    session.send("HeapProfiler.collectGarbage");
    JsonObject usage = session.send("Runtime.getHeapUsage");
    session.detach();
    return List.of(
        usage.get("usedSize").getAsDouble(), usage.get("embedderHeapUsedSize").getAsDouble());
  }

  static double number(Object value) {
    return ((Number) value).doubleValue();
  }

  @Override
  public void close() {
    page.close();
    server.close();
  }
}
