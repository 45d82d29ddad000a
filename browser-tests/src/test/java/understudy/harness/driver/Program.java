package understudy.harness.driver;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Starts a browser or a driver that runs until the tests end. */
final class Program {
  private Program() {}

  static void start(Runnable cleanUp, String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> end(process, cleanUp)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start " + command[0] + ": see docs/browsers.md", e);
    }
  }

  private static void end(Process process, Runnable cleanUp) {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, SECONDS).join();
    cleanUp.run();
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
