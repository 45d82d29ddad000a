package understudy.bridge.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;
import understudy.bridge.compiler.probe.Probe;
import understudy.bridge.compiler.probe.Refused;

/** {@code dist/scripts/tune} keeps Java's meaning, or the build fails. */
class TuningTest {
  private static final Path OUTPUT = Path.of("target/probe").toAbsolutePath();
  private static Report report;

  record Observed(String java, String boundary) {}

  record Report(
      Observed raw,
      Observed tuned,
      List<String> unmatched,
      String onRenaming,
      String onReflection) {}

  /** With the options of dist/pom.xml. */
  private static List<Problem> compile(Class<?> main) throws TeaVMToolException {
    TeaVMTool tool = new TeaVMTool();
    tool.setMainClass(main.getName());
    tool.setTargetDirectory(OUTPUT.toFile());
    tool.setTargetFileName(main.getSimpleName() + ".js");
    tool.setJsModuleType(JSModuleType.ES2015);
    tool.setObfuscated(false);
    tool.setStrict(false);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.generate();
    return tool.getProblemProvider().getSevereProblems();
  }

  @BeforeAll
  static void runTheProbe() throws Exception {
    assertEquals(List.of(), compile(Probe.class).stream().map(Problem::getText).toList());
    Path script = Path.of(TuningTest.class.getResource("run-probe.mjs").toURI());
    Process node =
        new ProcessBuilder("node", script.toString(), OUTPUT.resolve("Probe.js").toString())
            .directory(new File(".."))
            .redirectErrorStream(true)
            .start();
    String printed = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, node.waitFor(), printed);
    report = new Gson().fromJson(printed, Report.class);
  }

  private static void assertSameLines(String expected, String actual) {
    assertIterableEquals(expected.lines().toList(), actual.lines().toList());
  }

  @Test
  void tunedCodeDoesWhatTheJvmDoes() {
    assertSameLines(Probe.java(), report.tuned().java());
  }

  @Test
  void tunedCodeDoesWhatTeaVmsOwnDoes() {
    assertSameLines(report.raw().java(), report.tuned().java());
    assertSameLines(report.raw().boundary(), report.tuned().boundary());
  }

  @Test
  void everyReplacedLibraryMethodStillExists() {
    assertEquals(List.of(), report.unmatched());
  }

  @Test
  void aPassThatFindsNothingFails() {
    assertTrue(report.onRenaming().contains("no longer has"), report.onRenaming());
  }

  @Test
  void reflectionInTheClassLibraryIsRefused() {
    assertTrue(report.onReflection().contains("reflection"), report.onReflection());
  }

  @Test
  void javaThatWouldChangeItsMeaningIsRefused() throws TeaVMToolException {
    assertEquals(
        Set.of("arrayTest", "arrayLiteral", "name", "index", "lock"),
        compile(Refused.class).stream()
            .filter(problem -> problem.getText().startsWith("The build"))
            .map(problem -> problem.getLocation().getMethod().getName())
            .collect(toSet()));
  }
}
