package understudy.suite;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public test suites, which are not part of the repository. */
public final class Suites {
  /** Tests run in a module's folder. */
  private static final Path REPOSITORY = Path.of("..");

  private Suites() {}

  /** A suite's folder or file. Without it the test is skipped and says so, or in CI fails. */
  public static Path find(String name) {
    return find(folder().resolve(name), Boolean.parseBoolean(System.getenv("CI")));
  }

  static Path find(Path suite, boolean isRequired) {
    Path path = suite.toAbsolutePath().normalize();
    if (Files.exists(path)) {
      return path;
    }
    String message =
        "There is no " + path + ". Run `npm run suites`, or set SUITES to their folder.";
    if (isRequired) {
      return fail(message);
    }
    System.out.println("Skipping a test. " + message);
    return abort(message);
  }

  private static Path folder() {
    String setting = System.getProperty("suites", System.getenv("SUITES"));
    if (setting != null) {
      return REPOSITORY.resolve(setting);
    }
    Path fetched = REPOSITORY.resolve("suites");
    return Files.exists(fetched) ? fetched : REPOSITORY.resolve("../shared/suites");
  }
}
