package understudy.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import understudy.harness.BrowserCase;
import understudy.harness.Command;
import understudy.harness.Project;
import understudy.harness.Tab;

/** The package as a user gets it, in a project outside the checkout. */
class InstallTest extends BrowserCase {
  private static final String USE =
      "transform({ stylesheetLocation: 'catalogue.xsl', sourceLocation: 'catalogue.xml' })"
          + ".then((result) => console.log(result.principalResult));";
  private static final String PRICE = "<td>1,249.50</td>";

  @TempDir static Path project;
  private static String tarball;

  @BeforeAll
  static void packAndInstall() throws IOException {
    String packed =
        Command.run(
                Project.ROOT,
                "npm",
                "pack",
                "--silent",
                "--ignore-scripts",
                "--pack-destination",
                project.toString())
            .output();
    tarball = project.resolve(packed.substring(packed.lastIndexOf('\n') + 1)).toString();
    install(project, tarball);
  }

  private static void install(Path folder, String source) throws IOException {
    Files.writeString(folder.resolve("package.json"), "{}");
    for (String name : List.of("catalogue.xml", "catalogue.xsl")) {
      try (var file = InstallTest.class.getResourceAsStream(name)) {
        Files.copy(file, folder.resolve(name));
      }
    }
    Command.run(folder, "npm", "install", "--no-audit", source).output();
  }

  private static String tool(String name, String... arguments) {
    var command =
        new ArrayList<>(List.of(Project.ROOT.resolve("node_modules/.bin/" + name).toString()));
    command.addAll(List.of(arguments));
    return Command.run(project, new byte[0], command).output();
  }

  private static void assertTransformsInNode(Path folder) {
    for (String[] command :
        new String[][] {
          {folder.resolve("node_modules/.bin/xslt").toString(), "catalogue.xml", "catalogue.xsl"},
          {
            "node",
            "--input-type=module",
            "-e",
            "import { transform } from 'xslt-understudy';" + USE
          },
          {"node", "-e", "const { transform } = require('xslt-understudy');" + USE}
        }) {
      assertTrue(Command.run(folder, command).output().contains(PRICE), command[1]);
    }
  }

  @Test
  void theTarballServesTheCommandImportAndRequire() {
    assertTransformsInNode(project);
  }

  @Test
  @EnabledIfSystemProperty(
      named = "gitInstall",
      matches = "true",
      disabledReason = "builds the last commit again; run it with -DgitInstall")
  void soDoesAGitUrl(@TempDir Path other) throws IOException {
    String commit = Command.run(Project.ROOT, "git", "rev-parse", "HEAD").output();
    install(other, "git+" + Project.ROOT.toUri() + "#" + commit);
    assertTransformsInNode(other);
  }

  @Test
  void takesAtMostTenMegabytes() throws IOException {
    try (Stream<Path> files = Files.walk(project.resolve("node_modules"))) {
      long bytes = files.mapToLong(file -> file.toFile().length()).sum();
      assertTrue(bytes <= 10_000_000, bytes + " bytes");
    }
  }

  @Test
  void anUncaughtErrorIsShort() {
    String script = "require('xslt-understudy').transform({ stylesheetText: '<a>' })";
    String errors = Command.run(project, "node", "-e", script).errors();
    assertTrue(errors.contains("is never closed") && errors.length() < 3000, errors);
  }

  @Test
  void aBundleForNodeStillReadsLegacyEncodings() throws IOException {
    Files.writeString(
        project.resolve("legacy.js"),
        """
        import { transform } from 'xslt-understudy';
        const sourceText = Buffer.from('<?xml version="1.0" encoding="euc-kr"?><a>\\x8c\\x63</a>', 'latin1');
        const stylesheetText = '<transform version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"/>';
        transform({ sourceText, stylesheetText }).then((result) => console.log(result.principalResult));
        """);
    tool("esbuild", "legacy.js", "--bundle", "--platform=node", "--outfile=out/legacy.cjs");
    assertTrue(Command.run(project, "node", "out/legacy.cjs").output().endsWith("똠"));
  }

  @Test
  void publintFindsNothing() {
    assertTrue(tool("publint", "--strict", "--level", "warning", tarball).contains("All good"));
  }

  @Test
  void theTypesResolveEverywhere() {
    assertTrue(
        tool("attw", tarball, "--exclude-entrypoints", "wasm").contains("No problems found"));
  }

  @Test
  void worksThroughViteAndInAWorkerThroughEsbuild() throws IOException {
    Files.writeString(
        project.resolve("main.js"),
        """
        import { transform } from 'xslt-understudy';
        const { principalResult } = await transform({ stylesheetLocation: '/catalogue.xsl', sourceLocation: '/catalogue.xml' });
        if (globalThis.document) document.body.innerHTML = principalResult;
        else postMessage(principalResult);
        """);
    Files.writeString(
        project.resolve("index.html"), "<script type='module' src='main.js'></script>");
    tool("vite", "build", "--base", "./");
    tool("esbuild", "main.js", "--bundle", "--format=esm", "--outfile=worker.js");
    server.mount("/", project);

    Tab page = open("/dist/");
    assertEquals("1,249.50", page.textContent("tr:last-child td:last-child"));
    Object fromWorker =
        page.evaluate(
            "new Promise((resolve, reject) => Object.assign(new Worker('/worker.js', { type: 'module' }),"
                + " { onmessage: (event) => resolve(event.data), onerror: (event) => reject(event.message) }))");
    assertTrue(fromWorker.toString().contains(PRICE));
  }
}
