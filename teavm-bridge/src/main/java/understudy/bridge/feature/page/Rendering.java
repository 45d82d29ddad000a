package understudy.bridge.feature.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.load.BrowserFetcher;
import understudy.load.Loader;
import understudy.serialize.Output;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xml.StylesheetLink;
import understudy.xslt.Stylesheet;
import understudy.xslt.run.Invocation;

/**
 * One asynchronous transformation of a page: it loads, compiles, runs and logs the messages once.
 */
final class Rendering implements Resources {
  private record Job(Node source, Stylesheet stylesheet) {}

  final Map<String, Sequence> parameters = new HashMap<>();
  private final Settings settings;
  private final UnaryOperator<Node> withoutOwnScript;
  private final Loader loader;
  private final List<String> messages = new ArrayList<>();

  Rendering(Settings settings, UnaryOperator<Node> withoutOwnScript) {
    this.settings = settings;
    this.withoutOwnScript = withoutOwnScript;
    this.loader =
        new Loader(new BrowserFetcher(true), settings.limits(), warning -> Js.log("warn", warning));
  }

  /** Starts to load a stylesheet, and all that it names, while the source is still on its way. */
  void prefetch(String href, String baseUri) {
    if (!href.startsWith("#")) {
      loader.prefetchModule(href, baseUri);
    }
  }

  /** {@code href} names the stylesheet; null stands for the source's own. */
  void run(
      Function<Loader, Node> source,
      @Nullable String href,
      Consumer<Output> show,
      Consumer<RuntimeException> fail) {
    step(
        () -> compile(withoutOwnScript.apply(source.apply(loader)), href),
        job -> step(() -> transform(job), show, fail),
        fail);
  }

  private <T> void step(Supplier<T> work, Consumer<T> next, Consumer<RuntimeException> fail) {
    loader.retry(
        work,
        outcome -> {
          messages.forEach(message -> Js.log("log", message));
          try {
            next.accept(outcome.get());
          } catch (RuntimeException failure) {
            fail.accept(failure);
          }
        });
  }

  private Job compile(Node source, @Nullable String givenHref) {
    String href = givenHref != null ? givenHref : StylesheetLink.of(source);
    if (href == null) {
      throw new XdmError(
              "XTSE0165", "there is no <?xml-stylesheet?> for XSLT here; give a stylesheet")
          .at(Location.of(source.info().baseUri(), 0, 0));
    }
    Node module = StylesheetLink.load(href, source, loader);
    if (href.startsWith("#")) {
      loader.lookAhead(module);
    }
    return new Job(source, settings.compile(module, loader));
  }

  private Output transform(Job job) {
    messages.clear();
    Invocation invocation = settings.newInvocation(job.source, this);
    invocation.log = messages::add;
    parameters.forEach(
        (name, value) -> invocation.parameters.put(job.stylesheet.expandName(name), value));
    return settings
        .implementation()
        .serializing()
        .of(job.stylesheet.transform(invocation).principal(), false);
  }

  /** The other pages of a site have the script too. */
  @Override
  public Node document(String uri) {
    return withoutOwnScript.apply(loader.document(uri));
  }

  @Override
  public String text(String uri, @Nullable String encoding) {
    return loader.text(uri, encoding);
  }
}
