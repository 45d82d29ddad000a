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
  private final String pageUrl;
  private @Nullable TaskFiles files;

  TaskFetcher(TaskFiles files, Task task) {
    this.files = files;
    this.scope = task.scope();
    this.pageUrl = task.url();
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
      done.accept(fetched(file, request));
    }
  }

  private Fetched fetched(Download file, Request request) {
    if (!file.failure().isEmpty()) {
      return Fetched.failure(file.url(), file.failure());
    }
    // The browser decoded a page as it did a stylesheet, and not as it did other documents.
    Purpose purpose = request.uri().equals(pageUrl) ? Purpose.TEXT : request.purpose();
    return Fetched.asInChrome(purpose, file.url(), file.status(), file.body(), file.contentType());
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
