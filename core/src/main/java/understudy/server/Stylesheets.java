package understudy.server;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.api.CompiledStylesheet;
import understudy.api.Engine;
import understudy.api.Job;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.server.load.Download;
import understudy.server.load.Recent;

/**
 * Compiled stylesheets. One serves a visitor only if each of its files is the very file that this
 * visitor was given, so it is never stale, and never another's.
 */
final class Stylesheets {
  record Compiled(Engine engine, CompiledStylesheet stylesheet, Map<String, Download> files) {}

  /** The size is in bytes of their text. */
  private final Recent<Compiled> recent = new Recent<>(16_000_000);

  /** Null, or an error, while files are missing. */
  @Nullable Compiled get(String url, Task task, TaskFiles files) {
    Compiled known = recent.get(url);
    if (known != null && !hasChanged(known, task, files)) {
      return files.missing.isEmpty() ? known : null;
    }
    TaskFetcher fetcher = new TaskFetcher(files, task);
    Job job = Renderer.newJob(task, fetcher, message -> {});
    try {
      CompiledStylesheet stylesheet = job.compile(job.loader().module(url, ""));
      return files.missing.isEmpty()
          ? keep(url, new Compiled(task.engine(), stylesheet, fetcher.used))
          : null;
    } finally {
      fetcher.close();
      if (!files.missing.isEmpty()) {
        findOtherModules(url, task, files);
      }
    }
  }

  private static boolean hasChanged(Compiled known, Task task, TaskFiles files) {
    boolean hasChanged = !known.engine.equals(task.engine());
    for (Map.Entry<String, Download> old : known.files.entrySet()) {
      Download current = files.find(old.getKey());
      hasChanged |= current != null && !current.isSameAs(old.getValue());
    }
    if (hasChanged) {
      // The new stylesheet may have no use for the old one's files.
      files.missing.removeAll(known.files.keySet());
    }
    return hasChanged;
  }

  private Compiled keep(String url, Compiled compiled) {
    int size = 0;
    for (Download file : compiled.files.values()) {
      size += file.body().length;
    }
    recent.put(url, compiled, size);
    return compiled;
  }

  /** A compilation stops at the first module that it lacks. This finds the rest in one go. */
  private static void findOtherModules(String url, Task task, TaskFiles files) {
    Fetcher all = new TaskFetcher(files, task);
    Fetcher modulesOnly =
        (request, done) -> {
          if (request.isForModule()) {
            all.fetch(request, done);
          }
        };
    new Loader(modulesOnly, task.engine().limits(), warning -> {}).prefetchModule(url, "");
  }
}
