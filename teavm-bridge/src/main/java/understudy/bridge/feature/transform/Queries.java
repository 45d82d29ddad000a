package understudy.bridge.feature.transform;

import java.util.List;
import java.util.Map;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.CompiledQuery;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.xdm.Sequence;
import understudy.xdm.UntypedValue;

/** What is behind {@code query} and {@code xslt query}. */
public final class Queries {
  private Queries() {}

  /** Gives the query's result, and then each node that it stores, as a transform delivers them. */
  @JSExport
  public static void run(
      Settings settings, JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host));
    FileTransformer.equip(call);
    call.settle(() -> run(call), Queries::deliver, resolve, reject);
  }

  private static List<CompiledQuery.Text> run(Call call) {
    CompiledQuery query =
        CompiledQuery.compile(
            call.job,
            call.text("queryLocation", ""),
            call.option("queryText") == null ? null : call.text("queryText", ""));
    // Variables are untyped, so that they convert to whatever type the query declares.
    Map<String, Sequence> variables =
        call.values("stylesheetParams", value -> new UntypedValue(Js.text(value.js())));
    return query.run(call.job, call.source(), variables, call.outputProperties());
  }

  private static JsValue deliver(List<CompiledQuery.Text> texts) {
    JsArray results = JsArray.create();
    for (CompiledQuery.Text text : texts) {
      JSObject delivered = Delivery.describe(text.uri(), text.properties());
      Js.set(
          delivered, "method", text.properties().get("method", "").endsWith("ml") ? "xml" : "text");
      Js.set(delivered, "value", text.content());
      results.push(delivered);
    }
    return new JsValue(results);
  }
}
