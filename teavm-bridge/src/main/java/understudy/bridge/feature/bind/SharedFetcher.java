package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.bridge.feature.select.Registry;
import understudy.load.Fetched;
import understudy.load.Fetcher;

/** Fetches each file once for all bindings. */
final class SharedFetcher implements Fetcher {
  private final Map<String, Fetched> arrived = new HashMap<>();
  private final Map<String, List<Consumer<Fetched>>> waiting = new HashMap<>();

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    String uri = request.uri();
    Fetched known = arrived.get(uri);
    if (known != null) {
      done.accept(known);
      return;
    }
    List<Consumer<Fetched>> queue = waiting.computeIfAbsent(uri, key -> new ArrayList<>());
    queue.add(done);
    if (queue.size() == 1) {
      next()
          .fetch(
              request,
              file -> {
                waiting.remove(uri);
                arrived.put(uri, file);
                queue.forEach(each -> each.accept(file));
              });
    }
  }

  @Override
  public @Nullable String refusal(Request request) {
    return next().refusal(request);
  }

  private static Fetcher next() {
    return Registry.SHARED.fetcher(true);
  }
}
