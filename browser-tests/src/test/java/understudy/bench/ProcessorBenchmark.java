package understudy.bench;

import static understudy.bench.Table.fixed;
import static understudy.bench.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import understudy.harness.Chromium;

/** {@code XSLTProcessor} in Chromium, from a DOM to a DOM. */
final class ProcessorBenchmark {
  private enum Build {
    NATIVE(Chromium.WITH_XSLT, ""),
    JAVASCRIPT(Chromium.WITHOUT_XSLT, "<script src='/lib/xslt-polyfill.min.js'></script>"),
    WASM(
        Chromium.WITHOUT_XSLT,
        "<script>loaded = import('/lib/esm/wasm/index.js').then((api) => api.installGlobal())</script>");

    private final Chromium chromium;
    private final String html;

    Build(Chromium chromium, String html) {
      this.chromium = chromium;
      this.html = html;
    }

    Tab open(Workload workload, String source) {
      var tab = new Tab(chromium, html);
      tab.server.serve("/source.xml", source);
      tab.call("processor", "load", "/bench/" + workload.title() + ".xsl", "/source.xml");
      return tab;
    }
  }

  private record Timing(double first, double warm, String result) {
    String cell() {
      return fixed(warm, 0) + " (" + fixed(first, 0) + ")";
    }
  }

  private ProcessorBenchmark() {}

  private static Timing time(Build build, Workload workload, String source, int warmRuns) {
    try (Tab tab = build.open(workload, source)) {
      var measured = (Map<?, ?>) tab.call("processor", "time", warmRuns);
      return new Timing(
          Tab.number(measured.get("first")),
          Tab.number(measured.get("warm")),
          (String) measured.get("result"));
    }
  }

  static void besideNative() {
    String source = Orders.of(1);
    Table.start(Tab.browser() + ", 1 MB: warm ms (first call)", "Native", "JavaScript", "Wasm");
    var natives = new ArrayList<Timing>();
    var scripts = new ArrayList<Timing>();
    var wasms = new ArrayList<Timing>();
    for (Workload workload : Workload.values()) {
      Timing reference = time(Build.NATIVE, workload, source, 7);
      Timing script = time(Build.JAVASCRIPT, workload, source, 7);
      Timing wasm = time(Build.WASM, workload, source, 7);
      if (!script.result().equals(reference.result())
          || !wasm.result().equals(reference.result())) {
        throw new AssertionError(workload.title() + ": a result differs from the native one");
      }
      Table.row(workload.title(), reference.cell(), script.cell(), wasm.cell());
      natives.add(reference);
      scripts.add(script);
      wasms.add(wasm);
    }
    Table.row(
        "Speed over native, geometric mean",
        "",
        speedUp(natives, scripts),
        speedUp(natives, wasms));
  }

  private static String speedUp(List<Timing> natives, List<Timing> ours) {
    double warm =
        Table.geometricMean(natives, Timing::warm) / Table.geometricMean(ours, Timing::warm);
    double first =
        Table.geometricMean(natives, Timing::first) / Table.geometricMean(ours, Timing::first);
    return ratio(warm) + " (" + ratio(first) + ")";
  }

  static void scaling() throws IOException {
    Table.start(Tab.browser() + ": warm ms", "2 MB", "20 MB", "Ratio");
    for (Workload workload : Workload.SCALING) {
      double small = checkedTime(workload, Orders.of(2));
      double large = checkedTime(workload, Orders.of(20));
      Table.row(workload.title(), fixed(small, 0), fixed(large, 0), ratio(large / small));
    }
  }

  private static double checkedTime(Workload workload, String source) throws IOException {
    Timing timing = time(Build.JAVASCRIPT, workload, source, 3);
    workload.checker(source).accept(timing.result());
    return timing.warm();
  }

  static void heap() {
    Table.start("Transforms in one page", "JavaScript heap, KB", "DOM heap, KB");
    try (Tab tab = Build.JAVASCRIPT.open(Workload.TABLE, Orders.of(0.001))) {
      int done = 0;
      for (int total : List.of(1_000, 4_000, 7_000, 10_000)) {
        tab.call("processor", "repeat", total - done);
        done = total;
        List<Double> heaps = tab.heaps();
        Table.row(fixed(total, 0), fixed(heaps.get(0) / 1000, 0), fixed(heaps.get(1) / 1000, 0));
      }
    }
  }
}
