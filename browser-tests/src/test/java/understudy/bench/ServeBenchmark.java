package understudy.bench;

import static understudy.bench.Table.fixed;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import understudy.bench.Visitor.Visit;
import understudy.harness.Chromium;
import understudy.harness.Command;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Serving;

/** {@code xslt serve}: what a first visit waits for beside native XSLT, and how it bears load. */
final class ServeBenchmark {
  private static final int ROUNDS = 5;
  private static final String PAGE = "/page.xml";
  private static final List<String> OF_REQUEST =
      List.of("Accept", "Accept-Encoding", "Sec-Fetch-Dest");
  private static final List<String> OF_REPLY =
      List.of("Content-Type", "Content-Encoding", "Cache-Control");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private ServeBenchmark() {}

  static void besideNative() throws IOException {
    Table.start(
        Tab.browser() + ": ms to the page, first visit", "Native", "`xslt serve`", "Just started");
    var ratios = new ArrayList<Double>();
    try (var withXslt = new Visitor(Chromium.WITH_XSLT);
        var withoutXslt = new Visitor(Chromium.WITHOUT_XSLT)) {
      for (Case page : RealCases.pages()) ratios.add(row(page, withXslt, withoutXslt));
    }
    Table.row(
        "Speed over native, geometric mean",
        "",
        Table.closeRatio(Table.geometricMean(ratios, ratio -> ratio)),
        "");
  }

  private static double row(Case page, Visitor withXslt, Visitor withoutXslt) throws IOException {
    Path folder = Files.createTempDirectory("understudy-serve");
    Command.run(folder, "cp", "-R", page.folder() + "/.", ".").output();
    Files.writeString(folder.resolve(PAGE.substring(1)), ArrivalBenchmark.source(page, false));
    var theirs = new ArrayList<Visit>();
    var ours = new ArrayList<Visit>();
    try (var serving = new Serving(folder.toString());
        SlowSite plain = ArrivalBenchmark.site(page, false);
        SlowSite served = new SlowSite(request -> relay(request, serving))) {
      for (int round = 0; round < ROUNDS; round++) {
        theirs.add(withXslt.visit(plain, PAGE, true));
        ours.add(withoutXslt.visit(served, PAGE, true));
      }
    } finally {
      Command.run(folder.getParent(), "rm", "-r", folder.toString());
    }
    if (!ours.stream().allMatch(visit -> visit.text().equals(theirs.get(0).text()))) {
      throw new AssertionError(page.name() + ": the page differs from the native one");
    }
    double before = Table.median(theirs, Visit::milliseconds).milliseconds();
    double after = Table.median(ours, Visit::milliseconds).milliseconds();
    Table.row(page.name(), fixed(before, 0), fixed(after, 0), fixed(ours.get(0).milliseconds(), 0));
    return before / after;
  }

  private static Reply relay(HttpExchange exchange, Serving serving) {
    var request =
        HttpRequest.newBuilder(URI.create(serving.url(exchange.getRequestURI().toString())));
    for (String name : OF_REQUEST) {
      exchange
          .getRequestHeaders()
          .getOrDefault(name, List.of())
          .forEach(value -> request.header(name, value));
    }
    try {
      var response = CLIENT.send(request.build(), BodyHandlers.ofByteArray());
      var headers = new HashMap<String, String>();
      for (String name : OF_REPLY) {
        response.headers().firstValue(name).ifPresent(value -> headers.put(name, value));
      }
      return new Reply(response.statusCode(), headers, response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
      return Reply.empty(503);
    }
  }

  static void underLoad() {
    Path tests = Project.ROOT.resolve("browser-tests/src/test/resources/server");
    System.out.println();
    System.out.println(Command.run(tests, "node", "load.mjs", "20000").output());
  }
}
