package understudy.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.load.Loader;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.XdmError;
import understudy.xml.StylesheetLink;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;

/** One call of the engine, with the files that it has loaded. Each file is fetched once. */
public final class Job {
  private final Engine engine;
  private final Loader loader;
  private final Consumer<String> messages;

  /** The effects of a run that may yet be thrown away. */
  private @Nullable List<Runnable> held;

  Job(Engine engine, Loader loader, Consumer<String> messages) {
    this.engine = engine;
    this.loader = loader;
    this.messages = messages;
  }

  public Engine engine() {
    return engine;
  }

  public Loader loader() {
    return loader;
  }

  /** The node is the stylesheet's outermost element, or its document. */
  public CompiledStylesheet compile(Node module) {
    return engine.xslt().forModule(module).compile(module, compileOptions());
  }

  CompileOptions compileOptions() {
    CompileOptions options = new CompileOptions();
    options.resources = loader;
    options.limits = engine.limits();
    options.functions = engine.functions();
    return options;
  }

  /** The reference in a source's {@code <?xml-stylesheet?>}. It is an error to have none. */
  public static String linkOf(Node source) {
    String href = StylesheetLink.of(source);
    if (href == null) {
      throw new XdmError(
              "XTSE0165",
              "no stylesheet was given, and the source names none in <?xml-stylesheet?>")
          .at(Location.of(source.info().baseUri(), 1, 1));
    }
    return href;
  }

  /** The stylesheet that a source refers to: a file, or with {@code #id} one of its elements. */
  public Node linkedModule(String href, Node source) {
    Node module = StylesheetLink.load(href, source, loader);
    if (href.startsWith("#")) {
      loader.lookAhead(module);
    }
    return module;
  }

  /** The start of a transformation within this job, for the caller to add to. */
  public Invocation invocation(@Nullable Item source) {
    Invocation invocation = new Invocation();
    invocation.source = source;
    invocation.resources = loader;
    invocation.limits = engine.limits();
    invocation.log = this::log;
    return invocation;
  }

  public void log(String message) {
    ifRunCounts(() -> messages.accept(message));
  }

  /** Has an effect now; or within {@link #replay}, after the run, unless that is thrown away. */
  public void ifRunCounts(Runnable effect) {
    if (held != null) {
      held.add(effect);
    } else {
      effect.run();
    }
  }

  /**
   * Does work that may need files which the fetcher gives later. It runs again until it has had
   * them all, and only the last run counts: its messages are logged, and {@code outcome} gets a
   * supplier that returns its value or throws its error.
   */
  public <T> void replay(Supplier<T> work, Consumer<Supplier<T>> outcome) {
    List<Runnable> ofLastRun = new ArrayList<>();
    loader.retry(
        () -> {
          ofLastRun.clear();
          held = ofLastRun;
          return work.get();
        },
        result -> {
          held = null;
          ofLastRun.forEach(Runnable::run);
          outcome.accept(result);
        });
  }
}
