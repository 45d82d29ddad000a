package understudy.bridge.feature.transform;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.CompiledStylesheet;
import understudy.api.ParameterizedStylesheet;
import understudy.api.Result;
import understudy.bridge.feature.select.RawValues;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.XPath1FromJs;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.run.Invocation;

/** Reads from a call's options how a stylesheet is to be compiled and started. */
final class Invocations {
  private Invocations() {}

  static ParameterizedStylesheet compile(Node module, Call call) {
    Function<JsValue, Sequence> values =
        conversion(call.job.engine().xslt().forModule(module).isXslt3(), call);
    return new ParameterizedStylesheet(
        call.job,
        module,
        new ParameterizedStylesheet.Fixed(
            call.values("staticParams", values), call.packages(), call.flag("enableAssertions")),
        call.values("stylesheetParams", values));
  }

  static List<Result> run(ParameterizedStylesheet given, @Nullable Item source, Call call) {
    if (!given.isXslt3() && call.needsXslt3() != null) {
      throw new XdmError(
          "FOXT0002",
          call.needsXslt3()
              + " needs XSLT 3.0, but the stylesheet was compiled as 1.0; set xsltVersion (--xslt-version) to 3.0");
    }
    Map<String, Sequence> parameters =
        call.values("stylesheetParams", conversion(given.isXslt3(), call));
    CompiledStylesheet stylesheet = given.forParameters(call.job, parameters);

    Invocation invocation = call.job.invocation(source);
    bind(parameters, stylesheet, invocation.parameters);
    invocation.initialTemplate = name(call.text("initialTemplate", ""), stylesheet);
    invocation.initialMode = name(call.text("initialMode", ""), stylesheet);
    invocation.baseOutputUri = call.text("baseOutputUri", "");
    invocation.updatesPage = call.text("destination", "").equals("page");
    invocation.output = call.outputProperties();
    if (given.isXslt3()) {
      addXslt3(invocation, stylesheet, call);
    }
    return stylesheet.run(invocation);
  }

  private static void addXslt3(Invocation invocation, CompiledStylesheet stylesheet, Call call) {
    invocation.raw = call.isRaw();
    invocation.initialFunction = name(call.text("initialFunction", ""), stylesheet);
    call.forEach(
        "functionParams", (index, value) -> invocation.functionArguments.add(call.typed(value)));
    bind(call.values("templateParams", call::typed), stylesheet, invocation.templateParameters);
    bind(call.values("tunnelParams", call::typed), stylesheet, invocation.tunnelParameters);

    JSObject global = call.option("globalContextItem");
    if (global != null) {
      Sequence item = call.typed(new JsValue(JsArray.of(global)));
      invocation.selection = invocation.source;
      invocation.source = item.first();
    }
    JSObject selection = call.option("initialSelection");
    if (selection != null) {
      invocation.selection = call.typed(new JsValue(selection));
    }
    JSObject listener = call.option("deliverMessage");
    if (listener != null) {
      RawValues values = new RawValues(call.host().getOwner());
      invocation.messages =
          message -> call.job.ifRunCounts(() -> Js.call(listener, values.item(message)));
    }
  }

  private static void bind(
      Map<String, Sequence> values, CompiledStylesheet stylesheet, Map<QName, Sequence> into) {
    values.forEach((name, value) -> into.put(stylesheet.expandName(name), value));
  }

  private static Function<JsValue, Sequence> conversion(boolean isXslt3, Call call) {
    FromJs xpath1 = new XPath1FromJs();
    return value -> isXslt3 ? call.typed(value) : xpath1.convert(value.js());
  }

  private static @Nullable QName name(String written, CompiledStylesheet stylesheet) {
    return written.isEmpty() ? null : stylesheet.expandName(written);
  }
}
