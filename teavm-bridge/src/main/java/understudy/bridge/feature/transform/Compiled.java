package understudy.bridge.feature.transform;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.api.XsltImplementation;
import understudy.bridge.feature.select.Registry;
import understudy.bridge.feature.select.TypedParameters;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;

/** A stylesheet, with the processor that compiled it. */
final class Compiled {
  private final Node module;
  private final boolean isXslt3;
  private final XsltImplementation implementation;
  private final StaticParameters fixed;
  private final List<Node> packages;
  private final boolean assertions;
  private StaticParameters current;
  private Stylesheet stylesheet;

  Compiled(Node module, Call call) {
    String version = call.text("xsltVersion", "");
    this.module = module;
    this.isXslt3 = version.isEmpty() ? Processors.asksForXslt3(module) : version.equals("3.0");
    this.implementation = isXslt3 ? Processors.xslt3() : xslt1(call);
    this.fixed = new StaticParameters().add(call, "staticParams", module);
    this.packages = call.packages();
    this.assertions = Js.isTruthy(call.option("enableAssertions"));
    this.current = staticParameters(call);
    this.stylesheet = compile(current, call);
  }

  private static XsltImplementation xslt1(Call call) {
    return Js.isTruthy(call.option("sortsLikeXsltproc"))
        ? Processors.xsltproc()
        : Processors.xslt1();
  }

  private StaticParameters staticParameters(Call call) {
    return isXslt3 ? fixed.copy().add(call, "stylesheetParams", module) : fixed;
  }

  private Stylesheet compile(StaticParameters parameters, Call call) {
    CompileOptions options = new CompileOptions();
    options.resources = call.loader;
    options.limits = call.limits;
    options.functions = Registry.SHARED::function;
    options.packages.addAll(packages);
    options.assertions = assertions;
    parameters.giveTo(options);
    return implementation.engine().compile(module, options);
  }

  /** The principal result, then the others. A change to a static parameter compiles anew. */
  JsArray run(@Nullable Node source, Call call, Consumer<String> log) {
    StaticParameters wanted = staticParameters(call);
    if (!wanted.agreesWith(current, stylesheet)) {
      stylesheet = compile(wanted, call);
      current = wanted;
    }
    Stylesheet.Results results = stylesheet.transform(invocation(source, call, log));
    JsArray delivered = JsArray.create();
    Delivery delivery = new Delivery(implementation, call, stylesheet.declaresOutputMethodItself());
    delivered.push(delivery.of(results.principal()));
    for (ResultDocument result : results.secondary()) {
      delivered.push(delivery.of(result));
    }
    return delivered;
  }

  private Invocation invocation(@Nullable Node source, Call call, Consumer<String> log) {
    Invocation invocation = new Invocation();
    invocation.source = source;
    invocation.resources = call.loader;
    invocation.limits = call.limits;
    invocation.log = log;
    invocation.baseOutputUri = call.text("baseOutputUri", "");
    invocation.updatesPage = call.text("destination", "").equals("page");
    invocation.initialTemplate = name(call.text("initialTemplate", ""));
    invocation.initialMode = name(call.text("initialMode", ""));
    TypedParameters typed = new TypedParameters();
    JsMap trees = JsMap.create();
    call.forEach(
        "stylesheetParams",
        (name, value) ->
            invocation.parameters.put(
                stylesheet.expandName(name),
                isXslt3 ? typed.of(value.js()) : Parameters.valueOf(value.js(), trees)));
    call.forEach(
        "outputProperties", (name, value) -> invocation.output.set(name, Js.text(value.js())));
    return invocation;
  }

  private @Nullable QName name(String written) {
    return written.isEmpty() ? null : stylesheet.expandName(written);
  }
}
