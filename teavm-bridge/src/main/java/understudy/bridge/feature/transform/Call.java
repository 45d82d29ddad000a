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
import understudy.bridge.feature.select.TypedParameters;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.CallbackFetcher;
import understudy.bridge.load.CollectionFinder;
import understudy.bridge.load.Replay;
import understudy.collection.FileCollections;
import understudy.collection.Folders;
import understudy.functions.json.JsonFunctions;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.serialize.OutputProperties;
import understudy.xdm.CollectionMember;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;

/** One call of the API: its options, and the files that it loads. */
final class Call {
  /** The options that XSLT 1.0 has no use for. */
  private static final List<String> OF_XSLT_3 =
      Whitespace.tokens(
          "initialFunction templateParams tunnelParams initialSelection globalContextItem deliverMessage");

  private final JSObject options;
  private final Host host;
  final Job job;
  Folders folders = Folders.NONE;
  private final Loader loader;
  private final Replay answers;
  private @Nullable TypedParameters typed;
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
            .withXslt(
                Processors.choose(
                    text("xsltVersion", needsXslt3() != null || isRaw() ? "3.0" : ""),
                    flag("sortsLikeXsltproc")))
            .withLimits(JsLimits.read(option("limits"), settings.limits()))
            .newStrictJob(fetcher(settings), message -> host.message(message), warnings);
    this.loader = job.loader();
    this.answers = new Replay(loader);
    loader.findCollectionsWith(this::collection);
  }

  /** What the call asks for that only XSLT 3.0 can do; null for nothing. */
  @Nullable String needsXslt3() {
    for (String name : OF_XSLT_3) {
      if (option(name) != null) {
        return "the option " + name;
      }
    }
    return hasJsonSource() ? "a JSON source" : null;
  }

  boolean isRaw() {
    return text("destination", "").equals("raw");
  }

  private boolean hasJsonSource() {
    return text("sourceType", text("sourceLocation", "").endsWith(".json") ? "json" : "")
        .equals("json");
  }

  /** A value in the terms of XSLT 3.0. */
  Sequence typed(JsValue value) {
    typed = typed == null ? new TypedParameters() : typed;
    return typed.of(value.js());
  }

  private List<CollectionMember> collection(String uri) {
    FileCollections files = new FileCollections(loader, folders);
    List<CollectionMember> found =
        new CollectionFinder(answers, this::typed, files).find(uri, options);
    return found != null ? found : files.find(uri);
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

  /** Null if there is none, or it is JSON's null. */
  @Nullable Item source() {
    String location = Js.getText(options, "sourceLocation");
    if (hasJsonSource() && (location != null || option("sourceText") != null)) {
      String json =
          location != null ? loader.text(location, null) : given("source").plainText(null);
      return JsonFunctions.parseFile(json, location != null ? location : text("sourceBaseUri", ""))
          .first();
    }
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

  /**
   * Does the work as often as it takes for its files to arrive, and settles a promise with what
   * {@code deliver} makes of the last run.
   */
  <T> void settle(
      Supplier<T> work, Function<T, JsValue> deliver, JSObject resolve, JSObject reject) {
    job.replay(
        () -> {
          answers.rewind();
          typed = null;
          return work.get();
        },
        outcome -> JsErrors.settle(() -> deliver.apply(outcome.get()), resolve, reject));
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
