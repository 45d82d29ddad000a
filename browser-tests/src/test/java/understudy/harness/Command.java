package understudy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a program to its end. */
public final class Command {
  private static final int TIME_LIMIT_MINUTES = 10;

  /** What a program left behind. */
  public record Result(int status, byte[] bytes, String errors) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    /** The standard output of a run that has to succeed, without its last line end. */
    public String output() {
      if (status != 0) throw new AssertionError("exit " + status + "\n" + errors + text());
      return text().stripTrailing();
    }
  }

  private Command() {}

  public static Result run(Path folder, String... command) {
    return run(folder, new byte[0], List.of(command));
  }

  public static Result run(Path folder, byte[] input, List<String> command) {
    try {
      // Files, unlike pipes, cannot fill up and stall the program.
      Path in = Files.write(Files.createTempFile("understudy", ".in"), input);
      Path out = Files.createTempFile("understudy", ".out");
      Path err = Files.createTempFile("understudy", ".err");
      try {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        int status = await(builder.start(), command);
        return new Result(
            status, Files.readAllBytes(out), new String(Files.readAllBytes(err), UTF_8));
      } finally {
        for (Path file : List.of(in, out, err)) Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first of these programs that is on PATH. */
  public static Optional<Path> find(String... names) {
    String[] folders = System.getenv("PATH").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static int await(Process process, List<String> command) {
    try {
      if (process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) return process.exitValue();
      throw new AssertionError(command + " did not end");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      process.destroyForcibly();
    }
  }
}
