package understudy.bridge.feature.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.Job;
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
import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;

/** One call of the API: its options, and the files that it loads. */
final class Call {
  private final JSObject options;
  private final Host host;
  final Job job;
  private final Loader loader;
  private @Nullable Fetched sourceText;

  Call(Settings settings, JSObject options, Host host) {
    this(settings, options, host, warning -> host.warn(warning));
  }

  Call(Settings settings, JSObject options, Host host, Consumer<String> warnings) {
    this.options = options;
    this.host = host;
    this.job =
        settings
            .engine()
            .withXslt(Processors.choose(text("xsltVersion", ""), flag("sortsLikeXsltproc")))
            .withLimits(JsLimits.read(option("limits"), settings.limits()))
            .newStrictJob(fetcher(settings), message -> host.message(message), warnings);
    this.loader = job.loader();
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

  boolean flag(String name) {
    return Js.isTruthy(option(name));
  }

  /** The entries of an option that holds parameters. */
  Map<String, Sequence> values(String name, Function<JsValue, Sequence> convert) {
    Map<String, Sequence> values = new HashMap<>();
    forEach(name, (key, value) -> values.put(key, convert.apply(value)));
    return values;
  }

  OutputProperties outputProperties() {
    OutputProperties properties = new OutputProperties();
    forEach("outputProperties", (name, value) -> properties.set(name, Js.text(value.js())));
    return properties;
  }

  /** Gives each key and value of an option that is an object. */
  private void forEach(String name, BiConsumer<String, JsValue> action) {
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

  /** Does the work as often as it takes for its files to arrive, and settles a promise with it. */
  void settle(Supplier<JsValue> work, JSObject resolve, JSObject reject) {
    job.replay(work, outcome -> JsErrors.settle(outcome, resolve, reject));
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
