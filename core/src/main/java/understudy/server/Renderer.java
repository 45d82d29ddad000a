package understudy.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.api.CompiledStylesheet;
import understudy.api.Job;
import understudy.api.Result;
import understudy.load.Loader;
import understudy.pages.PolyfillTags;
import understudy.serialize.Output;
import understudy.server.result.ResultText;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.Resources;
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
      TaskFetcher fetcher = new TaskFetcher(files, task.scope());
      Job job = task.engine().newJob(fetcher, this::log, this::log);
      Resources pages = new WithoutPolyfill(job.loader());
      Node source = pages.document(task.url());
      CompiledStylesheet stylesheet = stylesheetOf(source, job);
      if (stylesheet == null) {
        return null;
      }
      Invocation invocation = job.invocation(source);
      invocation.resources = pages;
      task.parameters()
          .forEach(
              (name, value) ->
                  invocation.parameters.put(stylesheet.expandName(name), new UntypedValue(value)));
      Result principal = stylesheet.run(invocation).get(0);
      Output output = principal.output(Result.AsHtml.NEVER);
      return new ResultText(
          output.method(), output.toParse(), principal.properties().get("encoding", "UTF-8"));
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

  /** A site's pages may have the script element as well. */
  private record WithoutPolyfill(Loader loader) implements Resources {
    @Override
    public Node document(String uri) {
      return PolyfillTags.removeFrom(loader.document(uri), "");
    }

    @Override
    public String text(String uri, @Nullable String encoding) {
      return loader.text(uri, encoding);
    }
  }
}
