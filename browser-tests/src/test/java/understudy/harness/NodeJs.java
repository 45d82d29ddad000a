package understudy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs JavaScript in Node from the repository's root, where {@code xslt-understudy} names the built
 * package and the development dependencies can be imported.
 */
public final class NodeJs {
  private NodeJs() {}

  /** Runs an ES module and returns what it printed. Arguments start at {@code process.argv[2]}. */
  public static String module(String source, String... arguments) {
    String entry = Project.ON_WASM ? "'xslt-understudy/wasm'" : "'xslt-understudy'";
    return run("module", source.replace("'xslt-understudy'", entry), arguments);
  }

  public static String commonJs(String source, String... arguments) {
    return run("commonjs", source, arguments);
  }

  private static String run(String type, String source, String... arguments) {
    var command = new ArrayList<>(List.of("node", "--input-type=" + type, "-"));
    command.addAll(List.of(arguments));
    return Command.run(Project.ROOT, source.getBytes(UTF_8), command).output();
  }
}
