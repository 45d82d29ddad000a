package understudy.packaging;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import understudy.harness.Project;

/** One careless reference can bring a whole language into the file that every visitor loads. */
class PolyfillContentsTest {
  private static final Pattern KEPT_OUT =
      Pattern.compile(
          """
          understudy\\.(
              xdm\\.(atomic|types) | regex | serialize\\.w3c
            | expr\\.(control|function|sequence|type)
            | functions\\.(?!core)\\w+
            | xpath\\.v3 | xquery | xslt\\.v3 | exslt\\.FullExslt
            | bridge\\.compat | bridge\\.feature\\.(bind|select|transform)
          )\\b.*""",
          Pattern.COMMENTS);

  /** A row of TeaVM's table of classes, without the part that names a nested class. */
  private static final Pattern ROW = Pattern.compile("(?m)(?:^|\\(\\[)(u[a-z]*_[A-Z]\\w*)[$,]");

  @Test
  void hasNothingThatOnlyTheLaterLanguagesAndOtherApisNeed() throws IOException {
    String compiled = Files.readString(Project.ROOT.resolve("dist/target/teavm/polyfill.js"));
    Set<String> present = ROW.matcher(compiled).results().map(row -> row.group(1)).collect(toSet());
    List<List<String>> contents =
        classNames().stream()
            .filter(name -> present.contains(abbreviated(name)))
            .collect(groupingBy(PolyfillContentsTest::abbreviated))
            .values()
            .stream()
            .toList();

    assertTrue(contents.contains(List.of("understudy.xml.XmlParser")), "the table was not read");
    assertEquals(
        List.of(),
        contents.stream()
            .filter(namesakes -> namesakes.stream().allMatch(KEPT_OUT.asMatchPredicate()))
            .toList());
  }

  /** TeaVM keeps only the initials of a package, so two classes can be namesakes. */
  private static String abbreviated(String className) {
    return className.replaceFirst("\\.(\\w+)$", "._$1").replaceAll("(\\w)\\w*\\.", "$1");
  }

  private static List<String> classNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (String module : List.of("core", "teavm-bridge")) {
      Path sources = Project.ROOT.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(sources)) {
        files
            .map(file -> sources.relativize(file).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> name.endsWith(".java"))
            .forEach(name -> names.add(name.replaceFirst("\\.java$", "")));
      }
    }
    return names;
  }
}
