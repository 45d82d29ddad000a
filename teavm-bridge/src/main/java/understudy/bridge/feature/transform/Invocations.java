package understudy.bridge.feature.transform;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.api.CompiledStylesheet;
import understudy.api.ParameterizedStylesheet;
import understudy.api.Result;
import understudy.bridge.feature.select.TypedParameters;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.XPath1FromJs;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xslt.run.Invocation;

/** Reads from a call's options how a stylesheet is to be compiled and started. */
final class Invocations {
  private Invocations() {}

  static ParameterizedStylesheet compile(Node module, Call call) {
    Function<JsValue, Sequence> values =
        conversion(call.job.engine().xslt().forModule(module).isXslt3());
    return new ParameterizedStylesheet(
        call.job,
        module,
        new ParameterizedStylesheet.Fixed(
            call.values("staticParams", values), call.packages(), call.flag("enableAssertions")),
        call.values("stylesheetParams", values));
  }

  static List<Result> run(ParameterizedStylesheet given, @Nullable Item source, Call call) {
    Function<JsValue, Sequence> values = conversion(given.isXslt3());
    Map<String, Sequence> parameters = call.values("stylesheetParams", values);
    CompiledStylesheet stylesheet = given.forParameters(call.job, parameters);

    Invocation invocation = call.job.invocation(source);
    parameters.forEach(
        (name, value) -> invocation.parameters.put(stylesheet.expandName(name), value));
    invocation.initialTemplate = name(call.text("initialTemplate", ""), stylesheet);
    invocation.initialMode = name(call.text("initialMode", ""), stylesheet);
    invocation.baseOutputUri = call.text("baseOutputUri", "");
    invocation.updatesPage = call.text("destination", "").equals("page");
    invocation.output = call.outputProperties();
    return stylesheet.run(invocation);
  }

  private static Function<JsValue, Sequence> conversion(boolean isXslt3) {
    TypedParameters typed = new TypedParameters();
    FromJs xpath1 = new XPath1FromJs();
    return value -> isXslt3 ? typed.of(value.js()) : xpath1.convert(value.js());
  }

  private static @Nullable QName name(String written, CompiledStylesheet stylesheet) {
    return written.isEmpty() ? null : stylesheet.expandName(written);
  }
}
