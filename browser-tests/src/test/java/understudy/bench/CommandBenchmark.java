package understudy.bench;

import static org.junit.jupiter.api.Assertions.assertAll;
import static understudy.bench.Table.fixed;
import static understudy.bench.Table.ratio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import understudy.harness.Command;
import understudy.harness.Project;

/** The command, from start to exit. GNU time, where there is one, reports the peak memory. */
final class CommandBenchmark {
  private static final Path FOLDER = Project.ROOT.resolve("browser-tests/target/bench");
  private static final List<String> OURS = node("esm/entry/command.js");
  private static final List<String> SAXON_JS =
      List.of("node", Project.ROOT + "/node_modules/xslt3/xslt3.js", "-s:in.xml", "-xsl:in.xsl");
  private static final List<String> XSLTPROC = List.of("xsltproc", "in.xsl", "in.xml");
  private static final boolean HAS_GNU_TIME =
      System.getProperty("os.name").equals("Linux") && Command.find("time").isPresent();

  private record Run(double seconds, String memory) {
    String cell() {
      return fixed(seconds, 2) + memory;
    }
  }

  private final Consumer<String> checker;

  private CommandBenchmark(Workload workload, double megabytes) throws IOException {
    String source = Orders.of(megabytes);
    Files.createDirectories(FOLDER);
    Files.writeString(FOLDER.resolve("in.xml"), source);
    Files.write(FOLDER.resolve("in.xsl"), Files.readAllBytes(workload.stylesheet()));
    checker = workload.checker(source);
  }

  private static List<String> node(String script) {
    return List.of("node", Project.LIB.resolve(script).toString(), "in.xml", "in.xsl");
  }

  private static String heading(String detail) {
    return "Node "
        + Command.run(Project.ROOT, "node", "--version").output().substring(1)
        + detail
        + ": seconds (peak MB)";
  }

  private Run run(List<String> program) {
    var command = new ArrayList<>(HAS_GNU_TIME ? List.of("time", "-f", "\n%M") : List.<String>of());
    command.addAll(program);
    long start = System.nanoTime();
    Command.Result result = Command.run(FOLDER, new byte[0], command);
    double seconds = (System.nanoTime() - start) / 1e9;
    assertAll(String.join(" ", program), () -> checker.accept(result.output()));
    if (!HAS_GNU_TIME) return new Run(seconds, "");
    String kibibytes = result.errors().lines().reduce((earlier, later) -> later).orElseThrow();
    return new Run(
        seconds, " (" + fixed(Double.parseDouble(kibibytes) * 1024 / Orders.MEGABYTE, 0) + ")");
  }

  private Run medianRun(List<String> program) {
    return Table.median(Stream.generate(() -> run(program)).limit(3).toList(), Run::seconds);
  }

  static void besideOthers() throws IOException {
    Table.start(heading(", 1 MB"), "`xslt`", "SaxonJS", "`xsltproc`");
    for (Workload workload : Workload.values()) {
      var job = new CommandBenchmark(workload, 1);
      Table.row(
          workload.title(),
          job.medianRun(OURS).cell(),
          job.medianRun(SAXON_JS).cell(),
          Command.find("xsltproc").isPresent() ? job.medianRun(XSLTPROC).cell() : "not installed");
    }
  }

  static void onBothBuilds() throws IOException {
    List<String> wasm = node("esm/wasm/command.js");
    if (Command.run(Project.ROOT, "node", wasm.get(1), "--version").status() != 0) {
      System.out.println("\nThis Node cannot run the Wasm build.");
      return;
    }
    Table.start(heading(""), "JavaScript", "Wasm");
    for (Workload workload : List.of(Workload.TABLE, Workload.SORT)) {
      for (double megabytes : List.of(0.01, 1.0, 10.0)) {
        var job = new CommandBenchmark(workload, megabytes);
        Table.row(
            workload.title() + ", " + fixed(megabytes * 1000, 0) + " KB",
            job.medianRun(OURS).cell(),
            job.medianRun(wasm).cell());
      }
    }
  }

  static void scaling() throws IOException {
    Table.start(heading(""), "2 MB", "20 MB", "Ratio");
    for (Workload workload : Workload.SCALING) {
      Run small = new CommandBenchmark(workload, 2).run(OURS);
      Run large = new CommandBenchmark(workload, 20).run(OURS);
      Table.row(
          workload.title(), small.cell(), large.cell(), ratio(large.seconds() / small.seconds()));
    }
  }

  static void memory() throws IOException {
    Table.start(heading(""), "100 MB");
    for (Workload workload : List.of(Workload.IDENTITY, Workload.TABLE, Workload.SORT)) {
      Table.row(workload.title(), new CommandBenchmark(workload, 100).run(OURS).cell());
    }
  }
}
