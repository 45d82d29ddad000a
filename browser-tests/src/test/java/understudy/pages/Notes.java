package understudy.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import understudy.harness.Reply;
import understudy.harness.TestServer;

/**
 * Collects the notes of a {@link Scene} on its server. A driver could not ask the page for them,
 * since scenes replace the globals that drivers use.
 */
public final class Notes {
  /** It has no quote, brace or ampersand, so it can stand anywhere in a stylesheet. */
  private static final String SEND =
      "(text => navigator.sendBeacon(`/note?` + (localStorage.n = -~localStorage.n), text + ``))(";

  private static final int PATIENCE_MS = 10_000;
  private static final int STEP_MS = 10;

  private final Map<Integer, String> byNumber = new ConcurrentSkipListMap<>();

  Notes(TestServer server) {
    server.handle(
        "/note",
        request -> {
          try {
            byNumber.put(
                Integer.valueOf(request.getRequestURI().getQuery()),
                new String(request.getRequestBody().readAllBytes(), UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return Reply.empty(204);
        });
  }

  static String sentBy(String file) {
    return file.replace("note(", SEND);
  }

  /** The notes, once there are as many as expected or the page has had its time. */
  public List<String> await(int expected) {
    for (int waited = 0; byNumber.size() < expected && waited < PATIENCE_MS; waited += STEP_MS) {
      Scene.pause(STEP_MS);
    }
    // An event that comes twice must show.
    Scene.pause(2 * STEP_MS);
    return List.copyOf(byNumber.values());
  }
}
