package understudy.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import understudy.harness.Command;
import understudy.harness.Project;

/** {@code npm run suites}, against a repository on this machine. */
class FetchSuitesTest {
  @TempDir Path upstream;
  @TempDir Path suites;
  private String older;
  private String newer;

  @BeforeEach
  void makeARepository() throws IOException {
    Command.run(upstream, "git", "init").output();
    older = commit("older\r\n");
    newer = commit("newer\n");
  }

  private String commit(String text) throws IOException {
    Files.writeString(upstream.resolve("case.xml"), text);
    String script =
        "git add case.xml && git -c user.name=a -c user.email=a@example.org commit -qm a && git rev-parse HEAD";
    return Command.run(upstream, "sh", "-c", script).output();
  }

  private Command.Result fetch(String commit) throws IOException {
    String list = new Gson().toJson(Map.of("sample", List.of(upstream.toUri().toString(), commit)));
    Path file = Files.writeString(upstream.resolve("list.json"), list);
    return Command.run(
        Project.ROOT,
        "env",
        "SUITES=" + suites,
        "node",
        "scripts/fetch-suites.mjs",
        file.toString());
  }

  @Test
  void getsTheCommitThatIsListedAndFollowsTheList() throws IOException {
    assertEquals("sample: fetched", fetch(older).output());
    assertEquals("older\r\n", Files.readString(suites.resolve("sample/case.xml")));
    assertEquals("sample: up to date", fetch(older).output());
    assertEquals("sample: updated", fetch(newer).output());
    assertEquals("newer\n", Files.readString(suites.resolve("sample/case.xml")));
  }

  @Test
  void aFailureNamesTheSuiteAndLeavesNothing() throws IOException {
    Command.Result result = fetch("1".repeat(40));
    assertEquals(1, result.status());
    assertTrue(result.errors().startsWith("sample: cannot get"), result.errors());
    assertEquals(0, suites.toFile().list().length);
  }

  @Test
  void aCopyThatIsNoCheckoutIsLeftAlone() throws IOException {
    Files.createDirectory(suites.resolve("sample"));
    assertTrue(fetch(older).output().contains("left alone"));
    assertFalse(Files.exists(suites.resolve("sample/case.xml")));
  }
}
