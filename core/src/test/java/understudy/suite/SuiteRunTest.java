package understudy.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** The harness itself: what fails the build, and what does not. */
class SuiteRunTest {
  @TempDir Path folder;

  private void concludeWithAFailureOf(String testCase) throws IOException {
    SuiteRun run =
        new SuiteRun("sample", Files.write(folder.resolve("sample.cases"), List.of("old-# 1-2")));
    run.record("old-1", null);
    run.record(testCase, "wrong");
    run.conclude();
  }

  @Test
  void aCaseThatUsedToPassFailsTheBuild() {
    var failure = assertThrows(AssertionFailedError.class, () -> concludeWithAFailureOf("old-2"));
    assertTrue(failure.getMessage().contains("old-2"), failure.getMessage());
  }

  @Test
  void aCaseThatWasNeverRunIsOnlyReported() throws IOException {
    concludeWithAFailureOf("old-3");
    assertEquals(List.of("old-3  # wrong"), Files.readAllLines(Path.of("target/sample.failures")));
  }

  @Test
  void aMissingSuiteIsSkippedUnlessItIsRequired() {
    assertThrows(TestAbortedException.class, () -> Suites.find(folder.resolve("none"), false));
    assertThrows(AssertionFailedError.class, () -> Suites.find(folder.resolve("none"), true));
  }

  @Test
  void namesComeBackAsTheyWereWritten() {
    Set<String> names =
        Set.of("a", "a-0", "a-1", "a-2", "a-3", "a-7", "a-07", "a-10", "b2/c-009x", "d12345678901");
    assertEquals(
        List.of("a", "a-# 0-3 7 10", "a-## 7", "b2/c-###x 9", "d12345678901"),
        CaseNames.toLines(names));
    assertEquals(names, CaseNames.fromLines(CaseNames.toLines(names)));
  }
}
