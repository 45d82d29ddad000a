package understudy.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The XSLT 1.0 cases of Xalan and libxslt: each stylesheet that has a source of the same name. */
public final class Xslt1Cases {
  private Xslt1Cases() {}

  /** The folder that holds both suites. */
  public static Path root() {
    return Suites.find("xalan-test").getParent();
  }

  /** By the name of each case, its path from the root without {@code .xsl} or {@code .xml}. */
  public static Map<String, String> all() throws IOException {
    Map<String, String> cases = new TreeMap<>();
    for (Path tests :
        new Path[] {
          root().resolve("xalan-test/tests/conf"), Suites.find("libxslt").resolve("tests")
        }) {
      try (Stream<Path> files = Files.walk(tests, 2)) {
        files
            .map(file -> root().relativize(file).toString().replace('\\', '/'))
            .filter(path -> path.endsWith(".xsl"))
            .map(path -> path.substring(0, path.length() - ".xsl".length()))
            .filter(stem -> Files.exists(root().resolve(stem + ".xml")))
            .forEach(stem -> cases.put(nameOf(stem), stem));
      }
    }
    return cases;
  }

  private static String nameOf(String stem) {
    return stem.replaceFirst("^xalan-test/.*/", "xalan/")
        .replaceFirst("^libxslt/tests/", "libxslt/");
  }
}
