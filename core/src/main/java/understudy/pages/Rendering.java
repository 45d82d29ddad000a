package understudy.pages;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.api.CompiledStylesheet;
import understudy.api.Job;
import understudy.load.Loader;
import understudy.serialize.Output;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xslt.run.Invocation;

/** The transformation of one page, whose files may take their time to arrive. */
public final class Rendering {
  private record Ready(Node source, CompiledStylesheet stylesheet) {}

  public final Map<String, Sequence> parameters = new HashMap<>();

  private final Job job;
  private final UnaryOperator<Node> withoutOwnScript;

  public Rendering(Job job, UnaryOperator<Node> withoutOwnScript) {
    this.job = job;
    this.withoutOwnScript = withoutOwnScript;
    job.loader().filterWith(withoutOwnScript);
  }

  /** Starts to load a stylesheet, and all that it names, while the source is still on its way. */
  public void prefetch(String href, String baseUri) {
    if (!href.startsWith("#")) {
      job.loader().prefetchModule(href, baseUri);
    }
  }

  /** {@code href} names the stylesheet; null stands for the source's own. */
  public void run(
      Function<Loader, Node> source,
      @Nullable String href,
      Consumer<Output> show,
      Consumer<RuntimeException> fail) {
    step(
        () -> compile(withoutOwnScript.apply(source.apply(job.loader())), href),
        ready -> step(() -> transform(ready), show, fail),
        fail);
  }

  private <T> void step(Supplier<T> work, Consumer<T> next, Consumer<RuntimeException> fail) {
    job.replay(
        work,
        outcome -> {
          try {
            next.accept(outcome.get());
          } catch (RuntimeException failure) {
            fail.accept(failure);
          }
        });
  }

  private Ready compile(Node source, @Nullable String href) {
    return new Ready(
        source, job.compile(job.linkedModule(href != null ? href : Job.linkOf(source), source)));
  }

  private Output transform(Ready ready) {
    Invocation invocation = job.invocation(ready.source);
    parameters.forEach(
        (name, value) -> invocation.parameters.put(ready.stylesheet.expandName(name), value));
    return ready.stylesheet.render(invocation, false);
  }
}
