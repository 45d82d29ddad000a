package understudy.server;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.server.load.Download;
import understudy.server.load.Scope;

/** Gives a job a task's files at once, or never. */
final class TaskFetcher implements Fetcher {
  /** The files that were given, by the address that each was asked for. */
  final Map<String, Download> used = new HashMap<>();

  private final Scope scope;
  private @Nullable TaskFiles files;

  TaskFetcher(TaskFiles files, Scope scope) {
    this.files = files;
    this.scope = scope;
  }

  /** A compiled stylesheet holds on to its fetcher, and must not keep a visitor's files by that. */
  void close() {
    files = null;
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    Download file = files == null ? null : files.find(request.uri());
    if (file != null) {
      used.put(request.uri(), file);
      done.accept(fetched(file));
    }
  }

  private static Fetched fetched(Download file) {
    if (!file.failure().isEmpty()) {
      return Fetched.failure(file.url(), file.failure());
    }
    return file.status() >= 400
        ? Fetched.failure(file.url(), "the server answered " + file.status())
        : Fetched.bytes(file.url(), file.body(), file.contentType());
  }

  @Override
  public @Nullable String refusal(Request request) {
    return scope.admit(request.uri()) == null ? Scope.REFUSAL : null;
  }

  /** As Chrome did. */
  @Override
  public boolean forgives(Request request) {
    return request.purpose() == Purpose.ENTITY;
  }
}
