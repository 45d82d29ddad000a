package understudy.bridge.feature.select;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.api.ExpressionCall;
import understudy.api.Job;
import understudy.api.PlanCache;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.Answers;
import understudy.bridge.load.Replay;
import understudy.bridge.values.JsValues;
import understudy.expr.Environment;
import understudy.expr.HostVariable;
import understudy.expr.Memo;
import understudy.functions.text.StandIns;
import understudy.host.ClockHost;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** One evaluation for {@code select}, or for a binding. */
final class SelectCall extends ExpressionCall implements HostVariable.Source, Answers {
  private static final Memo<SelectCall> OF_TRANSFORMATION =
      new Memo<>(() -> new SelectCall(null, null, Session.SYNCHRONOUS));
  private static final PlanCache<SelectCall, SelectPlan> PLANS =
      new PlanCache<>(() -> new SelectPlan(SelectPlan.Body.NONE));

  /**
   * What a call shares with the other runs of the same evaluation.
   *
   * @param loader null if files are to be fetched synchronously
   * @param replay null if a promise cannot be waited for
   */
  record Session(
      Reads reads, @Nullable Loader loader, @Nullable Replay replay, Consumer<String> log) {
    static final Session SYNCHRONOUS =
        new Session(Reads.IGNORED, null, null, message -> Js.log("log", message));
  }

  final @Nullable JSObject context;
  final @Nullable JSObject options;
  final Nodes nodes;
  final Documents documents;
  final SelectFromJs fromJs;
  final CallVariables variables;
  final SelectToJs toJs = new SelectToJs(this);

  private final Registry registry = Registry.SHARED;
  private final Session session;
  private @Nullable Functions ownFunctions;
  private @Nullable SelectPlan running;
  private double now = Double.NaN;

  SelectCall(@Nullable JSObject context, @Nullable JSObject options, Session session) {
    this(context, options, session, new Nodes(context, session.reads));
  }

  private SelectCall(
      @Nullable JSObject context, @Nullable JSObject options, Session session, Nodes nodes) {
    this(context, options, session, nodes, new Documents(nodes, session.loader));
  }

  private SelectCall(
      @Nullable JSObject context,
      @Nullable JSObject options,
      Session session,
      Nodes nodes,
      Documents documents) {
    super(documents, Registry.SHARED.limits(), session.log);
    this.context = context;
    this.options = options;
    this.session = session;
    this.nodes = nodes;
    this.documents = documents;
    documents.call = this;
    this.fromJs = new SelectFromJs(this, session.reads);
    this.variables = new CallVariables(this, session.reads);
  }

  /** A transformation has one call for all of the added functions that it uses. */
  static SelectCall of(Environment environment) {
    return environment instanceof SelectCall call ? call : environment.memo(OF_TRANSFORMATION);
  }

  /**
   * Does the work until it has had every file and promise. Only the last run's messages are logged.
   */
  static <T> void untilComplete(
      Fetcher fetcher, Reads reads, Function<Session, T> work, Consumer<Supplier<T>> outcome) {
    Job job = Registry.SHARED.newJob(fetcher);
    Replay replay = new Replay(job.loader());
    Session session = new Session(reads, job.loader(), replay, job::log);
    job.replay(
        () -> {
          replay.rewind();
          return work.apply(session);
        },
        outcome);
  }

  static void forgetPlans() {
    PLANS.clear();
  }

  SelectPlan plan(String text) {
    return PLANS.planFor(text, this);
  }

  /** An array of nodes stands for its first. Any other is there for {@code ?} to look into. */
  @Nullable Item focus() {
    Sequence given = fromJs.of(context);
    return given instanceof ObjectList list
            && !list.isEmpty()
            && !(list.get(0) instanceof DomBacked)
        ? list.asItem()
        : given.first();
  }

  JsValue select(String text, boolean asArray) {
    SelectPlan plan = plan(text);
    return within(
        plan,
        () -> {
          Sequence value = plan.evaluate(this, focus());
          return new JsValue(asArray ? toJs.all(value) : toJs.of(value));
        });
  }

  /** The string value of the first item. */
  String text(@Nullable JSObject value) {
    Item item = fromJs.of(value).first();
    return item == null ? "" : item.stringValue();
  }

  Sequence run(SelectPlan plan, @Nullable Item focus, Sequence... arguments) {
    return within(plan, () -> plan.evaluate(this, focus, arguments));
  }

  <T> T within(SelectPlan plan, Supplier<T> work) {
    SelectPlan outer = running;
    running = plan;
    try {
      return plan.during(this, work);
    } finally {
      running = outer;
    }
  }

  /** Wraps the work of a function item that goes to JavaScript. After the call, it looks anew. */
  UnaryOperator<Supplier<JsValue>> resumer() {
    SelectPlan plan = running;
    return work ->
        () -> {
          if (plan != null && running == null) {
            nodes.forget();
            fromJs.forget();
            variables.forget();
          }
          return plan == null ? work.get() : within(plan, work);
        };
  }

  @Nullable String namespaceOf(String prefix) {
    JSObject given = Js.get(options, "namespaces");
    if (JsValues.has(given, prefix)) {
      return Js.getText(given, prefix);
    }
    String uri =
        prefix.isEmpty()
            ? registry.prefixes.get("")
            : new SelectPlan.Prefixes().namespaceUri(prefix);
    if (uri != null || prefix.isEmpty() || !DomNode.isNode(context)) {
      return uri;
    }
    return lookUp(Objects.requireNonNull(context), prefix);
  }

  @JSBody(
      params = {"node", "prefix"},
      script = "return node.lookupNamespaceURI ? node.lookupNamespaceURI(prefix) : null;")
  private static native @Nullable String lookUp(JSObject node, String prefix);

  String baseUri() {
    DomNode page = (DomNode) Js.get(Js.global(), "document");
    String own =
        DomNode.isNode(context)
            ? ((DomNode) Objects.requireNonNull(context)).document().baseUri()
            : "";
    return own.isEmpty() && page != null ? page.baseUri() : own;
  }

  @Nullable AddedFunction function(QName name, int arity) {
    JSObject table = Js.get(options, "functions");
    if (ownFunctions == null && table != null) {
      ownFunctions = new Functions();
      ownFunctions.addAll(table);
    }
    AddedFunction own = ownFunctions == null ? null : ownFunctions.find(name, arity);
    AddedFunction shared = own != null ? null : registry.functions.find(name, arity);
    if (shared != null) {
      session.reads.note(registry.token, Registry.DECLARATIONS);
    }
    return own != null ? own : shared;
  }

  @Override
  public JsValue answer(String name, Sequence[] arguments, Supplier<JsValue> ask) {
    if (session.replay != null) {
      StandIns.stopIfUsed(this);
      return session.replay.answer(name, arguments, ask);
    }
    JsValue answer = ask.get();
    if (JsValues.isPromise(answer.js())) {
      throw new XdmError("XPTY0004", name + " gave a promise, which only selectAsync can wait for");
    }
    return answer;
  }

  @Override
  public Sequence variable(QName name) {
    return variables.valueOf(name);
  }

  @Override
  public double now() {
    session.reads.note(registry.token, Registry.CLOCK);
    return instant();
  }

  @Override
  public int timezone() {
    return ClockHost.HOST.timezoneAt(instant());
  }

  private double instant() {
    now = Double.isNaN(now) ? registry.now() : now;
    return now;
  }
}
