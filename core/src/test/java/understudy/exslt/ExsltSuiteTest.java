package understudy.exslt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import understudy.load.Loader;
import understudy.serialize.Output;
import understudy.serialize.chrome.ChromeOutput;
import understudy.suite.Answers;
import understudy.suite.FileFetcher;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;
import understudy.xml.Decoder;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.v1.Xslt1;

/** libxslt's EXSLT cases. A result must be the answer to the letter. */
class ExsltSuiteTest {
  @Test
  void conformance() throws IOException, InterruptedException {
    Path tests = Suites.find("libxslt").resolve("tests/exslt");
    SuiteRun run = new SuiteRun("exslt");
    try (Stream<Path> files = Files.walk(tests)) {
      for (Path answer : files.filter(file -> file.toString().endsWith(".out")).sorted().toList()) {
        run.run(
            tests.relativize(answer).toString().replace('\\', '/').replace(".out", ""),
            () -> check(answer));
      }
    }
    run.conclude();
  }

  private static String check(Path answer) throws IOException {
    String stem = answer.toUri().toString().replaceFirst("out$", "");
    Loader loader = FileFetcher.loader();
    CompileOptions options = new CompileOptions();
    options.resources = loader;
    Invocation invocation = new Invocation();
    invocation.resources = loader;
    invocation.source = loader.document(stem + "xml");
    ResultDocument result =
        FullExslt.addTo(Xslt1.engine())
            .compile(loader.module(stem + "xsl", ""), options)
            .transform(invocation)
            .principal();
    String expected =
        Decoder.text(Files.readAllBytes(answer), result.output().get("encoding"), stem + "out");
    return Answers.difference(
        expected,
        new ChromeOutput(result.tree(), result.output(), false).toFile(),
        Output.Method.TEXT);
  }
}
