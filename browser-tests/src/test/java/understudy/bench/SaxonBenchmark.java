package understudy.bench;

import static understudy.bench.Table.fixed;
import static understudy.bench.Table.ratio;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import understudy.harness.Command;
import understudy.harness.Jars;
import understudy.harness.Project;

/** Published XSLT 2.0 and 3.0 stylesheets on large inputs, in our command and in Saxon-HE's. */
final class SaxonBenchmark {
  private static final Path FOLDER = Project.ROOT.resolve("browser-tests/target/bench/large");
  private static final Path SOURCES =
      Project.ROOT.resolve("browser-tests/src/test/resources/understudy/bench/large");
  private static final int RUNS = 3;

  /**
   * A result without what differs by run or by processor: generated IDs, times, paths and names.
   */
  private static final String OUTLINE =
      """
      //*[not(self::*:meta)]
      ! string-join((name(), sort(@* ! (name() || '=' || .)), text() ! normalize-space()[.]), ' ')
      ! replace(., '(id|d)\\d\\w*|\\d{4}-\\d\\d-\\d\\dT\\S+|file:\\S*|Understudy/\\S+|SAXON/HE \\S+', '')
      """;

  /**
   * A stylesheet in a jar, and a source whose middle part is repeated.
   *
   * @param folder what to copy out of the jar
   */
  private record Job(String title, String folder, String stylesheet, String source, int repeats) {}

  private static final List<Job> JOBS =
      List.of(
          new Job(
              "DocBook xslTNG, %,d chapters",
              "/org/docbook/xsltng/xslt", "docbook.xsl", "book.xml", 100),
          new Job(
              "EN 16931 validation, %,d invoice lines",
              "/external/schematron/1.3.12/ubl",
              "EN16931-UBL-validation.xslt",
              "invoice.xml",
              5_000),
          new Job(
              "UBL to XRechnung, %,d invoice lines",
              "/stylesheets", "ubl-invoice-xr.xsl", "invoice.xml", 2_000),
          new Job(
              "SchXslt's compiler, %,d pairs of patterns",
              "/xslt/2.0", "pipeline-for-svrl.xsl", "rules.xml", 1_000),
          new Job(
              "XSpec's compiler, %,d scenarios",
              "/io/xspec/xspec/impl/src", "compiler/compile-xslt-tests.xsl", "scenarios.xml", 300));

  private SaxonBenchmark() {}

  static void realWorkloads() throws IOException {
    Table.start("Seconds", "`xslt`", "Saxon-HE", "Speed over Saxon-HE");
    for (Job job : JOBS) {
      String stylesheet = Jars.unpack(job.folder, job.stylesheet, FOLDER).toString();
      Files.writeString(FOLDER.resolve("in.xml"), source(job));
      List<String> ours =
          List.of(
              "node",
              Project.LIB.resolve("esm/entry/command.js").toString(),
              "in.xml",
              stylesheet,
              "-o",
              "ours.xml");
      List<String> saxon =
          List.of(
              "java",
              "-cp",
              saxonClassPath(),
              "net.sf.saxon.Transform",
              "-s:in.xml",
              "-xsl:" + stylesheet,
              "-o:saxon.xml");
      List<Double> ourTimes = new ArrayList<>();
      List<Double> saxonTimes = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        ourTimes.add(seconds(ours));
        saxonTimes.add(seconds(saxon));
      }
      String title = job.title.formatted(job.repeats);
      if (!outline("ours.xml").equals(outline("saxon.xml"))) {
        throw new AssertionError(title + ": the results in " + FOLDER + " differ");
      }
      double ourTime = Table.median(ourTimes, time -> time);
      double saxonTime = Table.median(saxonTimes, time -> time);
      Table.row(title, fixed(ourTime, 2), fixed(saxonTime, 2), ratio(saxonTime / ourTime));
    }
  }

  private static String source(Job job) throws IOException {
    String[] parts = Files.readString(SOURCES.resolve(job.source)).split("<!--repeat-->", -1);
    var text = new StringBuilder(parts[0].replace("{n}", Integer.toString(job.repeats)));
    for (int i = 1; i <= job.repeats; i++) {
      text.append(parts[1].replace("{i}", Integer.toString(i)));
    }
    return text + parts[2];
  }

  /** Only what Saxon needs, since other jars would slow its start. */
  private static String saxonClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> jar.contains("Saxon-HE") || jar.contains("xmlresolver"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static double seconds(List<String> command) {
    long start = System.nanoTime();
    Command.run(FOLDER, new byte[0], command).output();
    return (System.nanoTime() - start) / 1e9;
  }

  private static String outline(String result) {
    var saxon = new Processor(false);
    try {
      var document =
          saxon.newDocumentBuilder().build(new StreamSource(FOLDER.resolve(result).toFile()));
      return saxon
          .newXPathCompiler()
          .evaluateSingle("string-join(" + OUTLINE + ", ' ')", document)
          .getStringValue();
    } catch (SaxonApiException e) {
      throw new AssertionError(result + " is not well-formed", e);
    }
  }
}
