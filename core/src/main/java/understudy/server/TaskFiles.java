package understudy.server;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.server.load.Allowance;
import understudy.server.load.Download;
import understudy.server.load.Scope;

/** The files that one try at a page can have, and those that it has asked for in vain. */
final class TaskFiles {
  final Set<String> missing = new LinkedHashSet<>();
  final Allowance allowance;

  private final Task task;
  private final Map<String, Download> found = new HashMap<>();

  TaskFiles(Task task) {
    this.task = task;
    this.allowance = new Allowance(task.bounds());
  }

  /** Null for a file that has yet to be fetched. */
  @Nullable Download find(String url) {
    Download file = found.get(url);
    if (file != null) {
      return file;
    }
    if (task.scope().admit(url) == null) {
      return Download.failed(url, Scope.REFUSAL);
    }
    file = allowance.excess().isEmpty() ? task.files().get(url, allowance.bytesLeft()) : null;
    if (file == null) {
      missing.add(url);
      return null;
    }
    allowance.count(file);
    found.put(url, file);
    return file;
  }
}
