package understudy.bridge.feature.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.expr.StaticContext;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.Query;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.TreeEditor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/** What is behind {@code xslt query}. */
public final class Queries {
  private final Call call;
  private final Environment environment;

  private Queries(Call call, Consumer<String> log) {
    this.call = call;
    this.environment = new Environment(Conversions.XPATH_1, call.loader, call.limits, log);
  }

  /** Gives the query's result, and then each node that it stores, as a transform delivers them. */
  @JSExport
  public static void run(
      Settings settings, JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host));
    call.settleWithMessages(log -> new JsValue(new Queries(call, log).results()), resolve, reject);
  }

  private JsArray results() {
    Query query = compile();
    Node given = call.source();
    call.logWarnings(environment::log);
    TreeEditor editor = new TreeEditor(true);
    Node source = given != null && query.isUpdating() ? editor.copy(given, true) : given;
    if (given != null && source != null) {
      environment.rememberDocument(given.info().documentUri(), source);
    }
    Query.Result result = query.run(environment, source, externals());
    Updates.apply(result.updates(), editor);
    boolean showsSource = query.isUpdating() && result.value().isEmpty();
    OutputProperties output = query.output(environment);
    call.forEach("outputProperties", (name, value) -> output.set(name, Js.text(value.js())));
    JsArray results = JsArray.create();
    results.push(deliver("", showsSource ? Sequence.ofNullable(source) : result.value(), output));
    for (Update update : result.updates()) {
      if (update.kind() == Update.Kind.PUT) {
        results.push(deliver(update.value(), update.target(), output));
      }
    }
    return results;
  }

  private Query compile() {
    String uri = call.text("queryLocation", "");
    String text = call.option("queryText") == null ? null : call.text("queryText", "");
    StaticContext host =
        new StandardContext() {
          @Override
          public Location location() {
            return Location.of(text == null ? uri : "", 0, 0);
          }

          @Override
          public String baseUri() {
            return uri;
          }

          @Override
          public Limits limits() {
            return call.limits;
          }
        };
    return XQuery.compile(
        text != null ? text : call.loader.text(uri, null),
        host,
        ModuleResolver.loadingFrom(call.loader));
  }

  /** Parameters are untyped, so that they convert to whatever type a variable declares. */
  private Map<QName, Sequence> externals() {
    Map<QName, Sequence> externals = new HashMap<>();
    call.forEach(
        "stylesheetParams",
        (name, value) ->
            externals.put(
                new StandardContext()
                    .expandOrFail(name.startsWith("{") ? "Q" + name : name, "", "XPST0081"),
                new UntypedValue(Js.text(value.js()))));
    return externals;
  }

  /** {@code Delivered} in transform/engine.ts. */
  private static JSObject deliver(String uri, Sequence value, OutputProperties declared) {
    OutputProperties defaults =
        new OutputProperties()
            .set("method", Serializer.isDocumentContent(value) ? "xml" : "adaptive");
    boolean needsDeclaration =
        declared.get("encoding") != null
            || declared.get("standalone") != null
            || declared.get("version") != null;
    OutputProperties output =
        defaults
            .set("omit-xml-declaration", needsDeclaration ? "no" : "yes")
            .overriddenBy(declared);
    String method = output.get("method", "");
    String text = Serializer.serialize(value, output);
    JSObject delivered = Js.newObject();
    Js.set(delivered, "uri", uri);
    Js.set(delivered, "encoding", output.get("encoding", "UTF-8"));
    Js.set(delivered, "method", method.endsWith("ml") ? "xml" : "text");
    Js.set(delivered, "value", text.isEmpty() || method.equals("text") ? text : text + "\n");
    return delivered;
  }
}
