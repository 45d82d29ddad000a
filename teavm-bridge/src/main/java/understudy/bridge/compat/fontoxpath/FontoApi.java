package understudy.bridge.compat.fontoxpath;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.PlanCache;
import understudy.bridge.compat.FacadeEditor;
import understudy.bridge.compat.Forest;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xpath.v3.Calls;
import understudy.xquery.Query;

/** What {@code xslt-understudy/fontoxpath} calls. */
public final class FontoApi {
  private static final CustomFunctions FUNCTIONS = new CustomFunctions();
  private static final Modules MODULES = new Modules();
  private static final PlanCache<FontoCall, FontoPlan> PLANS =
      new PlanCache<>(() -> new FontoPlan(FUNCTIONS, MODULES));

  private static Supplier<Limits> limits = () -> Limits.DEFAULT;

  private FontoApi() {}

  /** Has evaluations follow {@code setLimits}. */
  @JSExport
  public static void attach(Settings settings) {
    limits = settings::limits;
  }

  @JSExport
  public static @Nullable JSObject evaluate(String text, JSObject request, int returnType) {
    return withPlan(
        text, request, (plan, call) -> new JsValue(plan.evaluate(call, text, returnType)));
  }

  /**
   * Gives the value and the pending updates. {@code simpleType} is for a query that cannot update.
   */
  @JSExport
  public static @Nullable JSObject evaluateUpdating(
      String text, JSObject request, int returnType, int simpleType) {
    return withPlan(
        text,
        request,
        (plan, call) -> {
          Query.Result result = plan.run(call);
          JSObject outcome = Js.newObject();
          Js.set(
              outcome,
              "xdmValue",
              new Results(call, text)
                  .of(result.value(), plan.isUpdating() ? returnType : simpleType));
          Js.set(outcome, "pendingUpdateList", UpdateList.toJs(result.updates(), call.forest));
          return new JsValue(outcome);
        });
  }

  @JSExport
  public static void compile(String text, JSObject request) {
    withPlan(text, request, (plan, call) -> new JsValue(null));
  }

  private static @Nullable JSObject withPlan(
      String text, JSObject request, BiFunction<FontoPlan, FontoCall, JsValue> work) {
    FontoCall call = new FontoCall((FontoCall.Request) request, limits.get());
    return JsErrors.guard(
            () ->
                Notation.standardAtFirst(
                    () -> {
                      FontoPlan plan = PLANS.planFor(text, call);
                      return plan.during(call, () -> work.apply(plan, call));
                    }))
        .js();
  }

  @JSExport
  public static void applyUpdates(JsArray list, JSObject access) {
    JsErrors.guard(
        () -> {
          Forest forest = new Forest(access);
          FacadeEditor.apply(UpdateList.fromJs(list, forest), forest);
          return forest;
        });
  }

  /** Returns the module's namespace. */
  @JSExport
  public static String registerModule(String text) {
    PLANS.clear();
    return JsErrors.guard(() -> MODULES.register(text));
  }

  @JSExport
  public static @Nullable JSObject readHeader(String text) {
    return JsErrors.guard(() -> new JsValue(ModuleHeader.read(text))).js();
  }

  /** Throws the first static error in any registered module. */
  @JSExport
  public static void checkModules(JSObject request) {
    compile(MODULES.importingAll(), request);
  }

  /** Returns the namespace of a prefix that functions are about to be registered under. */
  @JSExport
  public static String claimPrefix(String prefix) {
    return FUNCTIONS.claim(prefix);
  }

  @JSExport
  public static void registerFunction(
      String uri, String local, JsArray parameterTypes, String resultType, JSObject callback) {
    PLANS.clear();
    JsErrors.guard(
        () -> {
          if (uri.isEmpty()) {
            throw new XdmError("XQST0060", "the function " + local + "() needs a namespace");
          }
          FUNCTIONS.register(new QName("", uri, local), parameterTypes, resultType, callback);
          return FUNCTIONS;
        });
  }

  /** The value is converted by each evaluation that takes it; here it is only checked. */
  @JSExport
  public static JSObject typedValue(String type, @Nullable JSObject value, JSObject access) {
    JsErrors.guard(
        () ->
            Notation.standardAtFirst(
                () -> new FontoFromJs(new Forest(access)).typed(value, Calls.type(type))));
    return FontoFromJs.withType(type, value);
  }
}
