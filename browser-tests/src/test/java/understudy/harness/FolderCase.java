package understudy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty folder, and ways to run the command and the API in it. */
public abstract class FolderCase {
  private static final String COMMAND =
      Project.ON_WASM ? "esm/wasm/command.js" : "esm/entry/command.js";

  @TempDir protected Path folder;

  /** An XSLT 1.0 stylesheet that has these declarations and knows EXSLT's common prefix. */
  protected static String stylesheet(String declarations) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
        + " xmlns:exsl='http://exslt.org/common' extension-element-prefixes='exsl'>\n"
        + declarations
        + "</xsl:stylesheet>";
  }

  /** A stylesheet that writes the value of an expression as text. */
  protected static String printing(String expression) {
    return stylesheet(
        "<xsl:output method='text'/><xsl:param name='p'/>\n<xsl:template match='/'><xsl:value-of select=\""
            + expression
            + "\"/></xsl:template>");
  }

  protected static void assertContains(String wanted, String text) {
    assertTrue(text.contains(wanted), () -> "expected <" + wanted + "> in <" + text + ">");
  }

  protected Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  protected Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  protected String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  protected Command.Result xslt(String... arguments) {
    return pipeToXslt("", arguments);
  }

  protected Command.Result pipeToXslt(String input, String... arguments) {
    var command = new ArrayList<>(List.of("node", Project.LIB.resolve(COMMAND).toString()));
    command.addAll(List.of(arguments));
    return Command.run(folder, input.getBytes(UTF_8), command);
  }

  /** Runs a script in Bash, where {@code xslt} is the command. */
  protected Command.Result shell(String script) {
    String alias = "xslt() { node \"$0\" \"$@\"; }\n";
    return Command.run(
        folder, "bash", "-c", alias + script, Project.LIB.resolve(COMMAND).toString());
  }

  /** Runs a module in the folder, with {@code transform}, {@code compile} and {@code query}. */
  protected String api(String source) {
    return NodeJs.module(
        "import { transform, compile, query } from 'xslt-understudy'; process.chdir(process.argv[2]);\n"
            + source,
        folder.toString());
  }
}
