package understudy.bench;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import understudy.harness.Project;

/** A stylesheet of the benchmark. */
enum Workload {
  IDENTITY,
  TABLE,
  SORT,
  GROUP,
  NUMBER,
  RECURSION;

  /** Those that a careless processor makes quadratic. */
  static final List<Workload> SCALING = List.of(IDENTITY, SORT, GROUP, NUMBER);

  static final Path FOLDER =
      Project.ROOT.resolve("browser-tests/src/test/resources/understudy/bench");

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  Path stylesheet() {
    return FOLDER.resolve(title() + ".xsl");
  }

  /** Refuses any result but the one that Saxon-HE gives for this source. */
  Consumer<String> checker(String source) throws IOException {
    // Saxon would count each order's siblings anew, which takes minutes at 20 MB.
    String linear =
        Files.readString(stylesheet()).replace("<xsl:number ", "<xsl:number value='position()' ");
    var expected = new StringWriter();
    try {
      new TransformerFactoryImpl()
          .newTransformer(new StreamSource(new StringReader(linear)))
          .transform(new StreamSource(new StringReader(source)), new StreamResult(expected));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    String content = contentOf(expected.toString());
    return result -> {
      if (!contentOf(result).equals(content)) {
        throw new AssertionError(title() + ": the result differs from Saxon's");
      }
    };
  }

  /**
   * Serializers are free to differ in the declaration, the doctype and white space between tags.
   */
  private static String contentOf(String result) {
    return result.replaceAll("<[?!][^>]*>|(?<=>)\\s+", "");
  }
}
