package understudy.harness;

/** Installs what a test needs from Debian. */
public final class Debian {
  private static final String INSTALL =
      """
      [ "$(id -u)" = 0 ] || sudo="sudo -n"
      $sudo apt-get update && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y "$0"
      """;

  private Debian() {}

  /**
   * Does nothing where there is no apt, and only reports a failure: the caller looks for its files.
   */
  public static void install(String name) {
    if (Command.find("apt-get").isEmpty()) return;
    System.err.println("Installing Debian's " + name);
    Command.Result result = Command.run(Project.ROOT, "sh", "-c", INSTALL, name);
    if (result.status() != 0) System.err.println(result.errors());
  }
}
