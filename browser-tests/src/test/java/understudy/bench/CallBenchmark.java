package understudy.bench;

import static understudy.bench.Table.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import understudy.harness.Chromium;

/** First and later calls of {@code XSLTProcessor}, on other people's stylesheets. */
final class CallBenchmark {
  private static final String POLYFILL = "<script src='/lib/xslt-polyfill.min.js'></script>";

  private record Timing(double first, double warm, Object result) {}

  private record Pair(Case timed, Timing theirs, Timing ours) {
    double first() {
      return theirs.first / ours.first;
    }

    double warm() {
      return theirs.warm / ours.warm;
    }
  }

  private CallBenchmark() {}

  static void realStylesheets() throws IOException {
    Table.start(Tab.browser() + ": ms", "KB", "First, native", "First", "Warm, native", "Warm");
    List<Pair> pairs = compare(RealCases.transforms(), 5);
    for (Pair pair : pairs) {
      Table.row(
          pair.timed.name(),
          fixed(Files.size(pair.timed.folder().resolve(pair.timed.stylesheet())) / 1000.0, 0),
          fixed(pair.theirs.first, 1),
          fixed(pair.ours.first, 1),
          fixed(pair.theirs.warm, 1),
          fixed(pair.ours.warm, 1));
    }
    Table.start("Speed over native", "Cases", "First call", "Warm", "Worst, warm");
    summarize("Real stylesheets", pairs);
    summarize("XSLTMark", compare(SpeedoCases.xsltMark(), 1));
    summarize("XMark", compare(SpeedoCases.xMark(), 1));
  }

  private static void summarize(String family, List<Pair> pairs) {
    Pair worst = pairs.stream().min(Comparator.comparingDouble(Pair::warm)).orElseThrow();
    Table.row(
        family,
        "" + pairs.size(),
        Table.closeRatio(Table.geometricMean(pairs, Pair::first)),
        Table.closeRatio(Table.geometricMean(pairs, Pair::warm)),
        Table.closeRatio(worst.warm()) + " (" + worst.timed.name() + ")");
  }

  /** The two sides take turns, so that a busy spell of the machine falls on both. */
  private static List<Pair> compare(List<Case> cases, int rounds) {
    var pairs = new ArrayList<Pair>();
    for (Case each : cases) {
      var theirs = new ArrayList<Timing>();
      var ours = new ArrayList<Timing>();
      for (int round = 0; round < rounds; round++) {
        theirs.add(time(Chromium.WITH_XSLT, "", each));
        ours.add(time(Chromium.WITHOUT_XSLT, POLYFILL, each));
      }
      // A full copy of XT-Speedo also has stylesheets that Chrome cannot run.
      if (theirs.get(0).result == null) continue;
      if (!Objects.equals(theirs.get(0).result, ours.get(0).result)) {
        throw new AssertionError(each.name() + ": the result differs from the native one");
      }
      pairs.add(new Pair(each, medians(theirs), medians(ours)));
    }
    return pairs;
  }

  private static Timing medians(List<Timing> runs) {
    return new Timing(median(runs, Timing::first), median(runs, Timing::warm), runs.get(0).result);
  }

  private static double median(List<Timing> runs, ToDoubleFunction<Timing> figure) {
    return figure.applyAsDouble(Table.median(runs, figure));
  }

  private static Timing time(Chromium chromium, String html, Case timed) {
    try (var tab = new Tab(chromium, html)) {
      tab.server.mount("/case/", timed.folder());
      var measured =
          (Map<?, ?>)
              tab.call("calls", "time", "/case/" + timed.stylesheet(), "/case/" + timed.source());
      return new Timing(
          Tab.number(measured.get("first")),
          Tab.number(measured.get("warm")),
          measured.get("result"));
    }
  }

  static void smallTransforms() {
    Table.start("A new processor and stylesheet DOM for each call", "Native", "Polyfill", "Ratio");
    var theirs = new ArrayList<Double>();
    var ours = new ArrayList<Double>();
    for (int round = 0; round < 5; round++) {
      theirs.add(timeSmall(Chromium.WITH_XSLT, ""));
      ours.add(timeSmall(Chromium.WITHOUT_XSLT, POLYFILL));
    }
    double reference = Table.median(theirs, time -> time);
    double script = Table.median(ours, time -> time);
    Table.row(
        "A tiny identity transform, µs",
        fixed(reference, 0),
        fixed(script, 0),
        Table.closeRatio(reference / script));
  }

  private static double timeSmall(Chromium chromium, String html) {
    try (var tab = new Tab(chromium, html)) {
      return Tab.number(tab.call("calls", "timeSmall", "/bench/identity.xsl", 2_000));
    }
  }
}
