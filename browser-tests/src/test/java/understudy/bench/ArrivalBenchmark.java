package understudy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static understudy.bench.Table.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import understudy.bench.Visitor.Visit;
import understudy.harness.Chromium;
import understudy.harness.Project;
import understudy.harness.Reply;

/** What a visitor waits for: the time to an XML page with the polyfill, beside native XSLT. */
final class ArrivalBenchmark {
  private static final int ROUNDS = 3;
  private static final String PAGE = "/page.xml";
  private static final String POLYFILL = "/xslt-polyfill.min.js";

  /** By the fourth visit, Chromium has kept the script's compiled code. */
  private record Visits(double first, double fourth, String text) {}

  private ArrivalBenchmark() {}

  static void besideNative() throws IOException {
    Table.start(
        Tab.browser() + ": ms to the page", "First, native", "First", "Fourth, native", "Fourth");
    var ratios = new ArrayList<Visits>();
    try (var withXslt = new Visitor(Chromium.WITH_XSLT);
        var withoutXslt = new Visitor(Chromium.WITHOUT_XSLT)) {
      for (Case page : RealCases.pages()) {
        var theirs = new ArrayList<Visits>();
        var ours = new ArrayList<Visits>();
        try (SlowSite plain = site(page, false);
            SlowSite scripted = site(page, true)) {
          for (int round = 0; round < ROUNDS; round++) {
            theirs.add(visits(withXslt, plain));
            ours.add(visits(withoutXslt, scripted));
          }
        }
        ratios.add(row(page, medians(theirs), medians(ours)));
      }
    }
    Table.row(
        "Speed over native, geometric mean",
        "",
        Table.closeRatio(Table.geometricMean(ratios, Visits::first)),
        "",
        Table.closeRatio(Table.geometricMean(ratios, Visits::fourth)));
  }

  private static Visits row(Case page, Visits theirs, Visits ours) {
    if (!theirs.text.equals(ours.text)) {
      throw new AssertionError(page.name() + ": the page differs from the native one");
    }
    Table.row(
        page.name(),
        fixed(theirs.first, 0),
        fixed(ours.first, 0),
        fixed(theirs.fourth, 0),
        fixed(ours.fourth, 0));
    return new Visits(theirs.first / ours.first, theirs.fourth / ours.fourth, "");
  }

  private static Visits medians(List<Visits> rounds) {
    return new Visits(
        Table.median(rounds, Visits::first).first,
        Table.median(rounds, Visits::fourth).fourth,
        rounds.get(0).text);
  }

  private static Visits visits(Visitor visitor, SlowSite site) {
    Visit first = visitor.visit(site, PAGE, true);
    visitor.visit(site, PAGE, false);
    visitor.visit(site, PAGE, false);
    return new Visits(
        first.milliseconds(), visitor.visit(site, PAGE, false).milliseconds(), first.text());
  }

  /** A static host. It compresses everything, and lets all but the page itself be cached. */
  static SlowSite site(Case page, boolean withScript) throws IOException {
    Map<String, Reply> replies = new ConcurrentHashMap<>();
    replies.put(PAGE, compressed(PAGE, source(page, withScript).getBytes(UTF_8), "no-cache"));
    replies.put(POLYFILL, file(Project.LIB, POLYFILL));
    return new SlowSite(
        request ->
            replies.computeIfAbsent(
                request.getRequestURI().getPath(), path -> file(page.folder(), path)));
  }

  /** The source as a page that names its stylesheet. */
  static String source(Case page, boolean withScript) throws IOException {
    String script = "<script xmlns='http://www.w3.org/1999/xhtml' src='" + POLYFILL + "'></script>";
    return "<?xml-stylesheet type='text/xsl' href='/"
        + page.stylesheet()
        + "'?>"
        + Files.readString(page.folder().resolve(page.source()))
            .replaceAll("<\\?xml[^>]*>|<script [^>]*></script>", "")
            .replaceFirst("<\\w[^>]*>", withScript ? "$0" + script : "$0");
  }

  private static Reply file(Path folder, String path) {
    Path file = folder.resolve(path.substring(1));
    try {
      return Files.isRegularFile(file)
          ? compressed(path, Files.readAllBytes(file), "max-age=3600")
          : Reply.empty(404);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reply compressed(String path, byte[] body, String caching) {
    return Reply.forPath(path, SlowSite.gzip(body))
        .withHeader("Content-Encoding", "gzip")
        .withHeader("Cache-Control", caching);
  }
}
