package understudy.suite;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public test suites, which are not part of the repository. */
public final class Suites {
  private Suites() {}

  /** A suite's folder. Without it the test is skipped, and says so. */
  public static Path folder(String name) {
    String setting =
        System.getProperty("suites", System.getenv().getOrDefault("SUITES", "../shared/suites"));
    // Tests run in a module's folder; the setting is relative to the repository.
    Path folder = Path.of("..").resolve(setting).resolve(name).toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      System.out.println(
          "Skipping "
              + name
              + ": there is no "
              + folder
              + ". SUITES names the folder of the test suites.");
    }
    assumeTrue(Files.isDirectory(folder), "no " + folder);
    return folder;
  }
}
