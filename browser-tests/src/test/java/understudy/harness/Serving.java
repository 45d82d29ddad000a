package understudy.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A running {@code xslt serve}, on a free port of loopback. */
public final class Serving implements AutoCloseable {
  private final Process process;
  private final URI address;

  public Serving(String... arguments) {
    String script = Project.LIB.resolve("esm/entry/command.js").toString();
    var command = new ArrayList<>(List.of("node", script, "serve", "--port", "0"));
    command.addAll(List.of(arguments));
    try {
      process = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
      String line = process.inputReader().readLine();
      if (line == null) throw new AssertionError(command + " did not start");
      address = URI.create(line.substring(line.lastIndexOf(' ') + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String url(String path) {
    return address.resolve(path).toString();
  }

  @Override
  public void close() {
    process.destroy();
  }
}
