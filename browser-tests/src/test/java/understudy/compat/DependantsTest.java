package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.BrowserCase;
import understudy.harness.Command;
import understudy.harness.Project;
import understudy.harness.Tab;

/** Packages that depend on fontoxpath or xpath, with those swapped for ours as the manual says. */
class DependantsTest extends BrowserCase {
  private static final Path PROGRAMS =
      Path.of("src/test/resources/compat/dependants").toAbsolutePath();
  private static final List<String> DEPENDANTS =
      List.of("docxml", "node-schematron", "xml-crypto", "@jinntec/fore");

  @TempDir static Path project;

  @BeforeAll
  static void followTheRecipe() throws IOException {
    Matcher script =
        Pattern.compile("(?s)```sh skip\n(.*?)```")
            .matcher(Files.readString(Project.ROOT.resolve("docs/stand-ins.md")));
    assertTrue(script.find());
    JsonObject dependencies = new JsonObject();
    for (String name : DEPENDANTS) {
      String manifest =
          Files.readString(Project.ROOT.resolve("node_modules/" + name + "/package.json"));
      dependencies.add(name, JsonParser.parseString(manifest).getAsJsonObject().get("version"));
    }
    Files.writeString(project.resolve("package.json"), "{\"dependencies\": " + dependencies + "}");
    Files.writeString(
        project.resolve(".npmrc"), "prefer-offline=true\nignore-scripts=true\naudit=false\n");
    Command.run(project, "sh", "-ec", script.group(1)).output();
    Files.createSymbolicLink(project.resolve("node_modules/xslt-understudy"), Project.ROOT);
  }

  @Test
  void noCopyOfTheOriginalsIsLeft() throws IOException {
    String lock = Files.readString(project.resolve("package-lock.json"));
    assertFalse(
        Pattern.compile("xpath-[\\d.]+\\.tgz|/node_modules/\\w*xpath\"").matcher(lock).find());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "docxml.mjs, cx=1828800",
    "schematron.cjs, order comes to 1850001",
    "xml-crypto.cjs, is valid: true"
  })
  void printsWhatItDoesOnTheOriginal(String program, String sample) throws IOException {
    String expected = Command.run(PROGRAMS, "node", program).output();
    assertTrue(expected.contains(sample), expected);
    Files.copy(PROGRAMS.resolve(program), project.resolve(program));
    assertEquals(expected, Command.run(project, "node", program).output());
  }

  @Test
  void foreKeepsAFormUpToDate() throws IOException {
    Files.copy(PROGRAMS.resolve("fore.html"), project.resolve("index.html"));
    Files.writeString(project.resolve("main.js"), "import '@jinntec/fore';");
    String esbuild = Project.ROOT.resolve("node_modules/.bin/esbuild").toString();
    Command.run(project, esbuild, "main.js", "--bundle", "--format=esm", "--outfile=fore.js")
        .output();
    server.mount("/", project);

    Tab page = open("/index.html");
    awaitText(page, "oar|800000|sail|250000|2 lines: 1050000, or 1312500 at 0.25|1050000");
    page.fill("fx-repeatitem input", "3");
    page.waitFor("document.querySelector('fx-output[ref=total]').value === '1450000'");
    page.click("#drop");
    awaitText(page, "oar|1200000|1 lines: 1200000, or 1500000 at 0.25|1200000");
  }

  private static void awaitText(Tab page, String paragraphs) {
    page.waitFor(
        "Array.from(document.querySelectorAll('p, fx-output'), (e) => e.value ?? e.textContent).join('|') === '%s'"
            .formatted(paragraphs));
  }
}
