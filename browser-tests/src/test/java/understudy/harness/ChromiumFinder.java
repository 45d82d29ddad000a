package understudy.harness;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds Chromium, and gets one if the machine has none. */
final class ChromiumFinder {
  private ChromiumFinder() {}

  static Path find(BrowserType playwrights) {
    return Optional.ofNullable(System.getenv("CHROMIUM"))
        .map(Path::of)
        .or(ChromiumFinder::onPath)
        .or(() -> downloaded(Path.of(playwrights.executablePath())))
        .or(ChromiumFinder::fromDebian)
        .orElseThrow(
            () ->
                new IllegalStateException("Cannot get Chromium. Put it on PATH, or set CHROMIUM."));
  }

  private static Optional<Path> onPath() {
    return Command.find("chromium", "chromium-browser", "google-chrome");
  }

  private static Optional<Path> downloaded(Path executable) {
    if (!Files.exists(executable)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String classes = System.getProperty("java.class.path");
      attempt(
          "Playwright's download",
          java,
          "-cp",
          classes,
          CLI.class.getName(),
          "install",
          "--no-shell",
          "chromium");
    }
    // The download brings none of the system libraries that it needs.
    return Optional.of(executable)
        .filter(Files::exists)
        .filter(path -> Command.run(Project.ROOT, path.toString(), "--version").status() == 0);
  }

  private static Optional<Path> fromDebian() {
    Debian.install("chromium");
    return onPath();
  }

  private static void attempt(String source, String... command) {
    System.err.println("No Chromium found: trying " + source);
    Command.Result result = Command.run(Project.ROOT, command);
    if (result.status() != 0) System.err.println(result.errors());
  }
}
