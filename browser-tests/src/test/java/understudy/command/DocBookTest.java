package understudy.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import understudy.harness.Command;
import understudy.harness.FolderCase;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;

/** The command beside xsltproc, on one of the largest stylesheets in use. */
class DocBookTest extends FolderCase {
  private static final Path STYLESHEET =
      Path.of("/usr/share/xml/docbook/stylesheet/docbook-xsl/html/docbook.xsl");
  private static final Pattern GENERATED_ID = Pattern.compile("\\bid[mp]?\\d+");

  @Test
  void givesTheHtmlOfXsltproc() throws IOException {
    boolean isInstalled = Files.exists(STYLESHEET) && Command.find("xsltproc").isPresent();
    if (!isInstalled)
      System.out.println("Skipping DocBook: it needs Debian's xsltproc and docbook-xsl.");
    assumeTrue(isInstalled, "needs Debian's xsltproc and docbook-xsl");
    List<Path> documents;
    try (Stream<Path> files = Files.list(Suites.find("libxslt/tests/docbook/test"))) {
      documents = files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
    List<Executable> checks = documents.parallelStream().map(this::compare).toList();
    SuiteRun run = new SuiteRun("docbook");
    for (int i = 0; i < checks.size(); i++) {
      run.record(documents.get(i).getFileName().toString(), failureOf(checks.get(i)));
    }
    run.conclude();
  }

  private static String failureOf(Executable check) {
    try {
      check.execute();
      return null;
    } catch (Throwable failure) {
      return failure.toString();
    }
  }

  private Executable compare(Path document) {
    String source = document.toString();
    Command.Result theirs =
        Command.run(folder, "xsltproc", "--nonet", STYLESHEET.toString(), source);
    Command.Result ours = xslt(source, STYLESHEET.toString());
    return () -> assertIterableEquals(tagsOf(theirs), tagsOf(ours), source);
  }

  /** Without the charset and indentation. Generated ids are numbered anew, so links still count. */
  private static List<String> tagsOf(Command.Result result) {
    assertEquals(0, result.status(), result.errors());
    var numbers = new HashMap<String, Integer>();
    String html =
        GENERATED_ID
            .matcher(new String(result.bytes(), ISO_8859_1))
            .replaceAll(id -> "id" + numbers.computeIfAbsent(id.group(), unseen -> numbers.size()));
    return List.of(
        html.replaceAll("<meta (charset|http-equiv=\"Content-Type\")[^>]*>|(?<=>)\\n", "")
            .split("(?=<)"));
  }
}
