package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.api.Plan;
import understudy.bridge.dom.HtmlNameTest;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.expr.Context;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.HostVariable;
import understudy.expr.Library;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.operator.Truth;
import understudy.expr.sequence.Comma;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xpath.v3.Conditions;
import understudy.xpath.v3.KnownNames;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.Query;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xslt.v3.TransformFunction;
import understudy.xslt.v3.function.NodeFunctions3;

/** An expression, or the body of a function, with the static context of {@code select}. */
final class SelectPlan extends Plan<SelectCall> implements KnownNames, Conditions {
  /**
   * The standard prefixes and the registered ones, for signatures and for the names of
   * declarations.
   */
  static final class Prefixes extends StandardContext {
    @Override
    public @Nullable String namespaceUri(String prefix) {
      String registered = Registry.SHARED.prefixes.get(prefix);
      return registered != null ? registered : super.namespaceUri(prefix);
    }
  }

  private static final Library EXTRAS =
      new Library()
          .with(TraceScopes::register)
          .with(TransformFunction::register)
          .with(NodeFunctions3::registerCopying)
          .with(SelectPlan::register);

  /**
   * What the body of an added function is compiled with.
   *
   * @param namespace the function's own, whose functions the body can call without a prefix
   */
  record Body(List<QName> parameters, boolean isQuery, String namespace) {
    static final Body NONE = new Body(List.of(), false, "");
  }

  private final Body body;
  private final List<QName> parameters;
  private Expr expr = Comma.EMPTY;
  private @Nullable Query query;

  SelectPlan(Body body) {
    this.body = body;
    this.parameters = body.parameters;
    parameters.forEach(parameter -> slots().allocate());
  }

  private static void register(Library lib) {
    lib.inline(
        "fn:boolean($arg as item()*) as xs:boolean",
        (args, site) -> new Truth(PathCondition.of(args[0]), true));
    lib.inline(
        "fn:not($arg as item()*) as xs:boolean",
        (args, site) -> new Truth(PathCondition.of(args[0]), false));
    lib.add(
        "fn:initial-dateTime() as xs:dateTime",
        args ->
            DateTimeValue.ofEpochMillis(Registry.SHARED.startTime, args.environment().timezone()));
  }

  @Override
  protected void compile(String text) {
    if (!body.isQuery) {
      expr = xpath3(text);
      return;
    }
    query = xquery(text, ModuleResolver.NONE);
    if (query.isUpdating()) {
      throw new XdmError("XUST0001", "the body of a function cannot make updates");
    }
  }

  @Override
  public Expr condition(Expr test) {
    return PathCondition.of(test);
  }

  Expr expr() {
    return expr;
  }

  Sequence evaluate(SelectCall call, @Nullable Item focus, Sequence... arguments) {
    if (query != null) {
      Map<QName, Sequence> externals = new HashMap<>();
      for (int i = 0; i < arguments.length; i++) {
        externals.put(parameters.get(i), arguments[i]);
      }
      return query.run(call, focus, externals).value();
    }
    Context frame = frame(call).focus(focus, 1, 1);
    for (int i = 0; i < arguments.length; i++) {
      frame.bind(i, arguments[i]);
    }
    return expr.evaluate(frame);
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    return ask(prefix, call -> call.namespaceOf(prefix));
  }

  @Override
  public String defaultElementNamespace() {
    return Objects.requireNonNullElse(namespaceUri(""), "");
  }

  @Override
  public NodeTest elementTest(String local) {
    return namespaceUri("") == null ? new HtmlNameTest(local) : super.elementTest(local);
  }

  @Override
  public @Nullable Expr variable(QName name) {
    int slot = parameters.indexOf(name);
    if (slot >= 0) {
      // A query is given its parameters as external variables, which replace this default.
      return body.isQuery ? Comma.EMPTY : new LocalVariable(slot, Shape.ANY);
    }
    return askWhether(Registry.aspectOf(name), call -> call.variables.has(name))
        ? new HostVariable(name)
        : null;
  }

  private @Nullable Definition added(QName name, int arity) {
    String signature =
        ask(
            name + "#" + arity,
            call -> {
              AddedFunction added = call.function(name, arity);
              return added == null ? null : added.signature();
            });
    return signature == null
        ? null
        : Objects.requireNonNull(call().function(name, arity)).definition(name, arity);
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    boolean isBare = name.prefix().isEmpty() && name.uri().equals(Uris.FN);
    Definition found =
        isBare && !body.namespace.isEmpty()
            ? added(new QName("", body.namespace, name.local()), arity)
            : null;
    found = found != null ? found : added(name, arity);
    found = found != null ? found : EXTRAS.find(name, arity);
    found = found != null ? found : super.function(name, arity);
    return found == null && isBare
        ? super.function(new QName("", Uris.MATH, name.local()), arity)
        : found;
  }

  @Override
  public String baseUri() {
    return Objects.requireNonNull(ask("base?", SelectCall::baseUri));
  }

  @Override
  public @Nullable DecimalSymbols decimalFormat(@Nullable QName name) {
    DecimalSymbols declared =
        Registry.SHARED.formats.get(name == null ? "" : name.withPrefix("").toString());
    return declared != null ? declared : super.decimalFormat(name);
  }

  @Override
  public Limits limits() {
    return Registry.SHARED.limits();
  }

  @Override
  public List<QName> variableNames() {
    List<QName> names = new ArrayList<>(parameters);
    names.addAll(Registry.SHARED.variables.keySet());
    JsValues.keys(Js.get(call().options, "variables")).forEach(key -> names.add(QName.of(key)));
    return names;
  }

  @Override
  public List<QName> functionNames() {
    return Registry.SHARED.functions.names;
  }
}
