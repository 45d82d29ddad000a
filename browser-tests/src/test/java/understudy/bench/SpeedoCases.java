package understudy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import understudy.suite.Suites;

/** The two classic benchmarks, as Saxonica's XT-Speedo has them. */
final class SpeedoCases {
  /** By source, the stylesheets of XSLTMark that have none of their own name. */
  private static final Map<String, String> READERS =
      Map.of(
          "db100.xml",
              "alphabetize avts creation dbtail decoy encrypt functions patterns prettyprint",
          "db1000.xml", "identity stringsort",
          "db10000.xml", "dbonerow",
          "chart.xml", "attsets total",
          "depth.xml", "find",
          "game.xml", "backwards",
          "gettysburg.xml", "reverser",
          "queens.xsl", "summarize",
          "xslbenchdream.xml", "xslbench2 xslbench3");

  private SpeedoCases() {}

  static List<Case> xsltMark() throws IOException {
    return in(
        "xsltmark-tests",
        name ->
            READERS.entrySet().stream()
                .filter(source -> List.of(source.getValue().split(" ")).contains(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name + ".xml"));
  }

  static List<Case> xMark() throws IOException {
    return in("xmark-tests", name -> "xmark1.xml");
  }

  private static List<Case> in(String set, UnaryOperator<String> sourceOf) throws IOException {
    Path folder = Suites.find("XT-Speedo/data/" + set);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(".xsl"))
          .sorted()
          .map(file -> file.replace(".xsl", ""))
          .map(name -> new Case(name, folder, name + ".xsl", sourceOf.apply(name)))
          .filter(each -> Files.exists(folder.resolve(each.source())))
          .toList();
    }
  }
}
