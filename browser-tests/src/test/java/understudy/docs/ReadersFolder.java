package understudy.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;
import understudy.harness.Command;
import understudy.harness.Project;

/** The files that one page of the manual speaks of, and the ways to run its examples among them. */
record ReadersFolder(Path path) {
  private static final Path FIXTURES = Path.of("src/test/resources/examples").toAbsolutePath();
  private static final Path COMMAND = Project.LIB.resolve("esm/entry/command.js");

  /** Other commands build, install or publish, which a test of the manual must not do. */
  private static final Pattern USES_THE_PACKAGE =
      Pattern.compile("^((echo|cat) .*\\| *)?(npx xslt|xslt|node) ");

  /** Inside the checkout, Node finds the package by its name, and the development dependencies. */
  static final class InCheckout implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context)
        throws IOException {
      return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "examples");
    }
  }

  static ReadersFolder create(Path path, Path page, List<Example> examples) throws IOException {
    var folder = new ReadersFolder(path);
    for (String name : List.of("xslt-polyfill.min.js", "xslt-loader.min.js", "understudy.min.js")) {
      Files.copy(Project.LIB.resolve(name), path.resolve(name));
    }
    folder.copy(FIXTURES.resolve("shared"));
    folder.copy(FIXTURES.resolve(page.getFileName().toString().replace(".md", "")));
    for (Example example : examples) {
      if (example.file().isPresent()) folder.write(example.file().get(), example.code());
    }
    return folder;
  }

  private void copy(Path fixtures) throws IOException {
    if (!Files.isDirectory(fixtures)) return;
    try (Stream<Path> files = Files.walk(fixtures)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(fixtures.relativize(file).toString(), Files.readString(file));
      }
    }
  }

  String read(String name) throws IOException {
    return Files.readString(path.resolve(name));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path.resolve(name).getParent());
    Files.writeString(path.resolve(name), text);
  }

  /** Runs each command that uses the package. What it states may follow on lines of its own. */
  void runShell(String script) {
    String aliases = "xslt() { node '" + COMMAND + "' \"$@\"; }; npx() { \"$@\"; }\n";
    for (String command : Pattern.compile("(?<!\\\\)\\n(?!# =>)").splitAsStream(script).toList()) {
      if (USES_THE_PACKAGE.matcher(command).find()) {
        Example.assertStated(command, Command.run(path, "sh", "-c", aliases + command).output());
      }
    }
  }

  void runQuery(String query) throws IOException {
    write("example.xq", query);
    Example.assertStated(
        query,
        Command.run(path, "node", COMMAND.toString(), "query", "example.xq", "data.xml").output());
  }

  /** Runs a stylesheet on data.xml. */
  void runStylesheet(String stylesheet) throws IOException {
    write("example.xsl", stylesheet);
    Example.assertStated(
        stylesheet,
        Command.run(path, "node", COMMAND.toString(), "data.xml", "example.xsl").output());
  }

  void runInNode(String code) {
    String script =
        "import { runInNode } from './run-example.js'; await runInNode(process.argv[1]);";
    Command.run(path, "node", "--input-type=module", "-e", script, "--", code).output();
  }
}
