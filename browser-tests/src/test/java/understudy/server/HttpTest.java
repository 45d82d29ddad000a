package understudy.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Command;

/** The server on the wire. These tests are Node's own, since they need its streams and Express. */
class HttpTest {
  private static final Path FOLDER = Path.of("src/test/resources/server");

  @Test
  void everyAnswerIsRightAmongBadXmlAndDroppedConnections() {
    var run = Command.run(FOLDER, "node", "load.mjs", "500");
    assertEquals(0, run.status(), run.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"render-response", "middleware", "serve-folder", "serve-proxy"})
  void passes(String tests) {
    var run = Command.run(FOLDER, "node", "--test", "--test-timeout=60000", tests + ".mjs");
    assertEquals(0, run.status(), run.text() + run.errors());
  }
}
