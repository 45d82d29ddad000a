package understudy.suite;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public test suites, which are not part of the repository. */
public final class Suites {
  private Suites() {}

  /** A suite's folder or file. Without it the test is skipped, and says so. */
  public static Path find(String name) {
    String setting =
        System.getProperty("suites", System.getenv().getOrDefault("SUITES", "../shared/suites"));
    // Tests run in a module's folder; the setting is relative to the repository.
    Path path = Path.of("..").resolve(setting).resolve(name).toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      System.out.println(
          "Skipping "
              + name
              + ": there is no "
              + path
              + ". SUITES names the folder of the test suites.");
    }
    assumeTrue(Files.exists(path), "no " + path);
    return path;
  }
}
