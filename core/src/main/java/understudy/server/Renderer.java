package understudy.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.api.CompiledStylesheet;
import understudy.api.Job;
import understudy.pages.PolyfillTags;
import understudy.serialize.Output;
import understudy.server.result.ResultText;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.UntypedValue;
import understudy.xslt.run.Invocation;

/**
 * Runs a page's stylesheet on the files that it is given, and says which others it needs. It never
 * waits, so a thread that runs it is busy only with one page, and can be ended at that page's cost.
 */
public final class Renderer {
  private static final int MOST_MESSAGES = 100;

  private final Stylesheets stylesheets = new Stylesheets();
  private final Function<RuntimeException, String> describe;

  /** {@code describe} words a failure for the visitor. */
  public Renderer(Function<RuntimeException, String> describe) {
    this.describe = describe;
  }

  public Outcome render(Task task) {
    return new Attempt(task).run();
  }

  /** A site's pages may have the script element as well, which no stylesheet is to see. */
  static Job newJob(Task task, TaskFetcher fetcher, Consumer<String> log) {
    Job job = task.engine().newJob(fetcher, log, log);
    job.loader().filterWith(document -> PolyfillTags.removeFrom(document, ""));
    return job;
  }

  private final class Attempt {
    private final Task task;
    private final TaskFiles files;
    private final List<String> modules = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    Attempt(Task task) {
      this.task = task;
      this.files = new TaskFiles(task);
    }

    Outcome run() {
      ResultText result = null;
      String failure = "";
      try {
        result = transform();
      } catch (RuntimeException error) {
        failure = describe.apply(error);
      }
      if (!files.allowance.excess().isEmpty()) {
        return Outcome.failure(task.url() + ": " + files.allowance.excess());
      }
      return files.missing.isEmpty()
          ? new Outcome(List.of(), result, failure, modules, messages)
          : new Outcome(new ArrayList<>(files.missing), null, "", List.of(), List.of());
    }

    private @Nullable ResultText transform() {
      Job job = newJob(task, new TaskFetcher(files, task), this::log);
      Node source = job.loader().document(task.url());
      CompiledStylesheet stylesheet = stylesheetOf(source, job);
      if (stylesheet == null) {
        return null;
      }
      Invocation invocation = job.invocation(source);
      task.parameters()
          .forEach(
              (name, value) ->
                  invocation.parameters.put(stylesheet.expandName(name), new UntypedValue(value)));
      Output output = stylesheet.render(invocation, false);
      return new ResultText(output.method(), output.toParse(), output.encoding());
    }

    private @Nullable CompiledStylesheet stylesheetOf(Node source, Job job) {
      String href = Job.linkOf(source);
      String url = BaseUri.resolve(href, source.info().baseUri());
      if (href.startsWith("#") || url.equals(task.url())) {
        return job.compile(job.linkedModule(href, source));
      }
      Stylesheets.Compiled compiled = stylesheets.get(url, task, files);
      if (compiled == null) {
        return null;
      }
      modules.addAll(compiled.files().keySet());
      return compiled.stylesheet();
    }

    private void log(String message) {
      if (messages.size() < MOST_MESSAGES) {
        messages.add(message);
      }
    }
  }
}
