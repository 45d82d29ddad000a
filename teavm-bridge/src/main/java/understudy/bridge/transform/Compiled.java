package understudy.bridge.transform;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.processor.Flavor;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;

/** A stylesheet, with the processor that compiled it. */
record Compiled(Stylesheet stylesheet, Flavor flavor) {
  static Compiled of(Node module, Call call) {
    CompileOptions options = new CompileOptions();
    options.resources = call.loader;
    options.limits = call.limits;
    Flavor flavor = Processors.forStylesheet();
    return new Compiled(flavor.engine().compile(module, options), flavor);
  }

  /** The principal result, then the others. */
  JsArray run(@Nullable Node source, Call call, Consumer<String> log) {
    Invocation invocation = new Invocation();
    invocation.source = source;
    invocation.resources = call.loader;
    invocation.limits = call.limits;
    invocation.log = log;
    invocation.baseOutputUri = call.text("baseOutputUri", "");
    invocation.initialTemplate = name(call.text("initialTemplate", ""));
    invocation.initialMode = name(call.text("initialMode", ""));
    JsMap trees = JsMap.create();
    call.forEach(
        "stylesheetParams",
        (name, value) ->
            invocation.parameters.put(
                stylesheet.expandName(name), Parameters.valueOf(value.js(), trees)));
    call.forEach(
        "outputProperties", (name, value) -> invocation.output.set(name, Js.text(value.js())));

    Stylesheet.Results results = stylesheet.transform(invocation);
    JsArray delivered = JsArray.create();
    Delivery delivery = new Delivery(flavor, call);
    delivered.push(delivery.of(results.principal()));
    for (ResultDocument result : results.secondary()) {
      delivered.push(delivery.of(result));
    }
    return delivered;
  }

  private @Nullable QName name(String written) {
    return written.isEmpty() ? null : stylesheet.expandName(written);
  }
}
