package understudy.bridge.feature.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.CallbackFetcher;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.TreeInfo;

/** One call of the API: its options, and the files that it loads. */
final class Call {
  private final JSObject options;
  private final Host host;
  final Limits limits;
  final Loader loader;

  /**
   * About the files, such as a DTD that was skipped. Each is given once, however often a job runs.
   */
  final JsArray warnings = JsArray.create();

  private @Nullable Fetched sourceText;

  Call(Settings settings, JSObject options, Host host) {
    this.options = options;
    this.host = host;
    this.limits = JsLimits.read(option("limits"), settings.limits());
    this.loader = new Loader(fetcher(settings), limits, warning -> warnings.push(Js.of(warning)));
  }

  Host host() {
    return host;
  }

  @Nullable JSObject option(String name) {
    return Js.get(options, name);
  }

  String text(String name, String fallback) {
    return Objects.requireNonNullElse(Js.getText(options, name), fallback);
  }

  /** Gives each key and value of an option that is an object. */
  void forEach(String name, BiConsumer<String, JsValue> action) {
    JsArray keys = Js.keys(option(name));
    for (int i = 0; i < keys.getLength(); i++) {
      JSObject value = Js.get(option(name), keys.text(i));
      if (value != null) {
        action.accept(keys.text(i), new JsValue(value));
      }
    }
  }

  boolean hasStylesheet() {
    return option("stylesheetLocation") != null
        || option("stylesheetNode") != null
        || option("stylesheetText") != null;
  }

  Node stylesheet() {
    String location = Js.getText(options, "stylesheetLocation");
    if (location != null) {
      return loader.module(location, "");
    }
    DomNode node = (DomNode) option("stylesheetNode");
    if (node == null) {
      return loader.parse(given("stylesheet"), true);
    }
    Node module = DomTree.asStylesheet(node, text("stylesheetBaseUri", node.document().baseUri()));
    loader.lookAhead(module);
    return module;
  }

  List<Node> packages() {
    List<Node> packages = new ArrayList<>();
    forEach(
        "packages", (index, location) -> packages.add(loader.module(Js.text(location.js()), "")));
    return packages;
  }

  @Nullable Node source() {
    String location = Js.getText(options, "sourceLocation");
    if (location != null) {
      return withLinks(loader.document(location));
    }
    DomNode node = (DomNode) option("sourceNode");
    if (node != null) {
      return DomTree.asSource(node, text("sourceBaseUri", node.document().baseUri()));
    }
    if (sourceText == null && option("sourceText") != null) {
      sourceText = given("source");
    }
    return sourceText == null ? null : loader.parse(sourceText, false);
  }

  /** Unparsed entities end up as links in the result, where the command wants no file: URLs. */
  private Node withLinks(Node source) {
    JSObject toLink = option("entityLink");
    if (toLink != null) {
      for (var entry : source.info().unparsedEntities().entrySet()) {
        JsArray arguments = JsArray.create();
        arguments.push(Js.of(entry.getValue().systemId()));
        String link = Js.text(Js.apply(toLink, arguments));
        entry.setValue(new TreeInfo.UnparsedEntity(link, entry.getValue().publicId()));
      }
    }
    return source;
  }

  /** Runs a job as often as it takes for its files to arrive, and settles a promise with it. */
  void settle(Supplier<JsValue> job, JSObject resolve, JSObject reject) {
    loader.retry(job, outcome -> JsErrors.settle(outcome, resolve, reject));
  }

  /** As {@link #settle}. The host gets the messages of the job's last run alone. */
  void settleWithMessages(
      Function<Consumer<String>, JsValue> job, JSObject resolve, JSObject reject) {
    List<String> messages = new ArrayList<>();
    loader.retry(
        () -> {
          messages.clear();
          return job.apply(messages::add);
        },
        outcome -> {
          messages.forEach(message -> host.message(message));
          JsErrors.settle(outcome, resolve, reject);
        });
  }

  void logWarnings(Consumer<String> log) {
    for (int i = 0; i < warnings.getLength(); i++) {
      log.accept(warnings.text(i));
    }
  }

  private Fetched given(String role) {
    return CallbackFetcher.convert(
        Objects.requireNonNull(option(role + "Text")), text(role + "BaseUri", ""));
  }

  private Fetcher fetcher(Settings settings) {
    Fetcher platform = host.fetcher(settings);
    JSObject custom = option("loader");
    return custom == null
        ? platform
        : new CallbackFetcher(request -> ask(custom, request), platform);
  }

  private static JsValue ask(JSObject loader, Fetcher.Request request) {
    JsArray arguments = JsArray.create();
    arguments.push(Js.of(request.uri()));
    arguments.push(Host.describe(request));
    return new JsValue(Js.apply(loader, arguments));
  }
}
