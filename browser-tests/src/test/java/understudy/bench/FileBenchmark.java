package understudy.bench;

import static understudy.bench.Table.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import understudy.harness.Chromium;
import understudy.harness.Project;

/** What the shipped files cost before their first transform. */
final class FileBenchmark {
  private static final int RUNS = 7;

  private FileBenchmark() {}

  static void sizesAndStartUp() throws IOException {
    Table.start("File", "KB", "KB gzipped", "ms to start");
    for (String name : List.of("xslt-polyfill.min.js", "understudy.min.js")) {
      row(name, "evaluate", name);
    }
    row("esm/wasm/understudy.wasm", "importModule", "esm/wasm/index.js");
  }

  private static void row(String name, String starter, String entry) throws IOException {
    byte[] bytes = Files.readAllBytes(Project.LIB.resolve(name));
    double start =
        Table.median(
            Stream.generate(() -> startTime(starter, entry)).limit(RUNS).toList(), time -> time);
    Table.row(
        "`" + Path.of(name).getFileName() + "`",
        fixed(bytes.length / 1000.0, 0),
        fixed(SlowSite.gzip(bytes).length / 1000.0, 1),
        fixed(start, 1));
  }

  private static double startTime(String starter, String entry) {
    try (var tab = new Tab(Chromium.WITHOUT_XSLT, "")) {
      return Tab.number(tab.call("start-up", starter, "/lib/" + entry));
    }
  }
}
