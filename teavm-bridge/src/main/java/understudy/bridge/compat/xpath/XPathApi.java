package understudy.bridge.compat.xpath;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.PlanCache;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.expr.Conversions;

/** What {@code xslt-understudy/xpath} calls. Values are as {@link XPathValues} has them. */
public final class XPathApi {
  private static final PlanCache<XPathCall, XPathPlan> PLANS = new PlanCache<>(XPathPlan::new);

  private XPathApi() {}

  /** Throws if the text is not an expression. */
  @JSExport
  public static void check(String text, JSObject options) {
    JsErrors.guard(() -> PLANS.planFor(text, new XPathCall(options)));
  }

  @JSExport
  public static @Nullable JSObject evaluate(String text, JSObject options) {
    XPathCall call = new XPathCall(options);
    return JsErrors.guard(
            () -> new JsValue(call.toJs.ofXPath1(PLANS.planFor(text, call).evaluate(call))))
        .js();
  }

  @JSExport
  public static String toText(JSObject value, JSObject options) {
    return Conversions.XPATH_1.string(new XPathCall(options).fromJs.convert(value).first());
  }

  @JSExport
  public static double toNumber(JSObject value, JSObject options) {
    return Conversions.XPATH_1.number(new XPathCall(options).fromJs.convert(value).first());
  }
}
