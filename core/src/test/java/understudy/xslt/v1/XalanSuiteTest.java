package understudy.xslt.v1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import understudy.host.DecodingHost;
import understudy.load.Loader;
import understudy.serialize.chrome.ChromeOutput;
import understudy.suite.Answers;
import understudy.suite.FileFetcher;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;
import understudy.xdm.XdmError;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;

/** Xalan's XSLT 1.0 conformance cases. Answers are compared as trees, not as text. */
class XalanSuiteTest {
  @Test
  void conformance() throws IOException, InterruptedException {
    Path tests = Suites.find("xalan-test").resolve("tests");
    SuiteRun run = new SuiteRun("xalan");
    try (Stream<Path> files = Files.walk(tests.resolve("conf-gold"))) {
      for (Path answer : files.filter(file -> file.toString().endsWith(".out")).sorted().toList()) {
        String name = answer.getFileName().toString().replace(".out", "");
        Path folder = tests.resolve("conf").resolve(answer.getParent().getFileName());
        if (Files.exists(folder.resolve(name + ".xsl"))
            && Files.exists(folder.resolve(name + ".xml"))) {
          run.run(
              name,
              () -> check(folder.resolve(name + ".xsl"), folder.resolve(name + ".xml"), answer));
        }
      }
    }
    run.conclude();
  }

  private static String check(Path stylesheet, Path source, Path answer) throws IOException {
    Loader loader = FileFetcher.loader();
    CompileOptions options = new CompileOptions();
    options.resources = loader;
    Invocation invocation = new Invocation();
    invocation.resources = loader;
    ChromeOutput output;
    String encoding;
    try {
      invocation.source = loader.document(source.toUri().toString());
      ResultDocument result =
          Xslt1.engine()
              .compile(loader.module(stylesheet.toUri().toString(), ""), options)
              .transform(invocation)
              .principal();
      output = new ChromeOutput(result.tree(), result.output(), false);
      encoding = result.output().get("encoding", "UTF-8");
    } catch (XdmError error) {
      return error.codeName() + " " + error.description();
    }
    byte[] bytes = Files.readAllBytes(answer);
    String expected =
        Objects.requireNonNullElse(
            DecodingHost.HOST.decode(bytes, encoding, true),
            new String(bytes, java.nio.charset.StandardCharsets.UTF_8));
    return Answers.difference(expected, output.toFile(), output.method());
  }
}
