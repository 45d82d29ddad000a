package understudy.bridge.feature.select;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.Job;
import understudy.bridge.dom.Reads;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.CallbackFetcher;
import understudy.bridge.values.JsValues;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.host.ClockHost;
import understudy.load.Fetcher;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.XdmError;

/** What scripts have declared for all expressions and stylesheets of one bundle. */
public final class Registry implements Settings.Extensions {
  public static final Registry SHARED = new Registry();

  /** A value, or else an expression that is evaluated wherever the variable is used. */
  static final class Variable {
    final @Nullable String expression;
    @Nullable JSObject value;

    Variable(@Nullable String expression) {
      this.expression = expression;
    }
  }

  final Functions functions = new Functions();
  final Map<String, String> prefixes = new HashMap<>();
  final Map<QName, Variable> variables = new HashMap<>();
  final Map<String, DecimalSymbols> formats = new HashMap<>();

  /**
   * The documents that variables and bindings have loaded. They stay, so that they can be edited.
   */
  final Map<String, JsValue> documents = new HashMap<>();

  /** Stands for the registry in {@link Reads}: the aspects are {@code $name} and these. */
  public final JSObject token = Js.newObject();

  public static final String CLOCK = "#clock";
  public static final String DECLARATIONS = "#declarations";

  double startTime = ClockHost.HOST.now();
  Reads changes = Reads.IGNORED;

  private @Nullable Settings settings;
  private @Nullable Platform platform;
  private @Nullable JSObject clock;

  private Registry() {}

  void attach(Settings owner, Platform host) {
    settings = owner;
    platform = host;
    owner.extendWith(this);
  }

  /** Has changes to variables, objects and declarations reported. */
  public void tellOfChanges(Reads listener) {
    changes = listener;
  }

  Limits limits() {
    return settings == null ? Limits.DEFAULT : settings.limits();
  }

  /** False in the command, where no script can declare anything. */
  boolean isAttached() {
    return platform != null;
  }

  Platform platform() {
    return Objects.requireNonNull(platform);
  }

  /** The name may start with a dollar sign. Returns the way to undo the declaration. */
  public Runnable declareVariable(
      String written, @Nullable JSObject value, @Nullable String expression) {
    QName name = nameOf(written.startsWith("$") ? written.substring(1) : written);
    Variable variable = new Variable(expression);
    setVariable(name, variable, value);
    return () -> {
      if (variables.get(name) == variable) {
        variables.remove(name);
        changes.note(token, aspectOf(name));
      }
    };
  }

  static QName nameOf(String written) {
    return new SelectPlan.Prefixes().expandOrFail(written, "", "XPST0081");
  }

  void setVariable(QName name, Variable variable, @Nullable JSObject value) {
    Variable old = variables.put(name, variable);
    if (old != null && Js.same(old.value, value)) {
      changedWithin(value);
    }
    variable.value = value;
    changes.note(token, aspectOf(name));
  }

  /** To give an object again is how a script says that it has assigned to something in it. */
  void changedWithin(@Nullable JSObject top) {
    JsMap seen = JsMap.create();
    JsArray open = JsArray.create();
    for (open.push(top); open.getLength() > 0; ) {
      JSObject object = open.pop();
      if ((JsValues.isRecord(object) || JsArray.isArray(object)) && seen.find(object) == null) {
        seen.put(object, this);
        changes.note(object, Reads.MEMBERS);
        for (String key : JsValues.keys(object)) {
          changes.note(object, key);
          open.push(Js.get(object, key));
        }
      }
    }
  }

  static String aspectOf(QName variable) {
    return "$" + variable.withPrefix("");
  }

  /** To be called when functions, prefixes or formats have changed. */
  void declared() {
    if (settings != null) {
      settings.extendWith(this);
    }
    changes.note(token, DECLARATIONS);
  }

  void setClock(@Nullable JSObject function) {
    clock = function;
    startTime = now();
    changes.note(token, CLOCK);
  }

  double now() {
    double millis =
        clock == null ? ClockHost.HOST.now() : Js.number(Js.apply(clock, JsArray.create()));
    if (!Double.isFinite(millis)) {
      throw new XdmError(
          "FODT0001", "the function of setNowFunction must give a Date or milliseconds");
    }
    return millis;
  }

  public Fetcher fetcher(boolean isAsync) {
    return Objects.requireNonNull(settings).fetcher(isAsync);
  }

  Job newJob(Fetcher fetcher) {
    return Objects.requireNonNull(settings).newJob(fetcher);
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    AddedFunction function = functions.find(name, arity);
    return function == null ? null : function.definition(name, arity);
  }

  @Override
  public Fetcher fetcher(Fetcher next) {
    return new CallbackFetcher(request -> new JsValue(platform().get(request.uri())), next);
  }
}
