package understudy.server.load;

import java.util.function.Consumer;
import understudy.server.http.Request;
import understudy.server.http.Response;

/** Sends requests to the page's own site. */
public interface Network {
  /**
   * Calls back once, later. It leaves redirects to the caller where it can, and stops reading once
   * it has more than {@code mostBytes}. {@code failed} gets a cause that a visitor may read.
   */
  void send(Request request, int mostBytes, Consumer<Response> done, Consumer<String> failed);
}
