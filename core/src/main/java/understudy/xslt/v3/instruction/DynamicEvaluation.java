package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Memo;
import understudy.expr.Shape;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.expr.function.UserFunction;
import understudy.expr.sequence.Comma;
import understudy.expr.type.Typed;
import understudy.xdm.BaseUri;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.MapItem;
import understudy.xpath.v3.Calls;
import understudy.xpath.v3.XPath3;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Arguments;
import understudy.xslt.syntax.CallSyntax;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.EffectiveValues;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.context.XsltStaticContext;
import understudy.xslt.v3.packages.Manifest;

/** {@code xsl:evaluate} (XSLT 3.0 §10.4). Each expression is compiled once in a run. */
public final class DynamicEvaluation implements Expr {
  private record Compiled(Expr expr, int slots) {}

  /** All that a compilation depends on. */
  private record Target(
      String text,
      List<QName> variables,
      Namespaces namespaces,
      String defaultNamespace,
      String baseUri) {}

  private final Memo<Map<Target, Compiled>> byTarget = Memo.table();
  private final StyleElement element;
  private final Expr xpath;
  private final Expr contextItem;
  private final Expr parameters;
  private final Expr namespaceContext;
  private final @Nullable Expr baseUri;
  private final @Nullable Expr schemaAware;
  private final Arguments arguments;

  private DynamicEvaluation(StyleElement element, BlockBuilder block) {
    this.element = element;
    this.xpath = operand("xpath", "xs:string", "XPTY0004");
    this.contextItem = operand("context-item", "item()?", "XTTE3210");
    this.parameters = operand("with-params", "map(xs:QName, item()*)", "XTTE3165");
    this.namespaceContext = operand("namespace-context", "node()", "XTTE3170");
    this.baseUri = element.optionalValueTemplate("base-uri");
    this.schemaAware = element.optionalValueTemplate("schema-aware");
    this.arguments = CallSyntax.arguments(element, block, false);
  }

  public static void compile(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new Append(Values.typed(new DynamicEvaluation(element, block), element, "XPTY0004")));
  }

  private Expr operand(String attribute, String type, String errorCode) {
    Expr value = element.optionalExpression(attribute);
    return value == null
        ? Comma.EMPTY
        : Typed.converted(value, Calls.type(type), errorCode, () -> attribute, element.location());
  }

  @Override
  public Sequence evaluate(Context context) {
    if (schemaAware != null) {
      EffectiveValues.checked(element, "schema-aware", schemaAware, context);
    }
    Map<QName, Sequence> values = new LinkedHashMap<>();
    for (Arguments.Argument argument : arguments.arguments()) {
      values.put(argument.name(), argument.value().evaluate(context));
    }
    if (parameters.first(context) instanceof MapItem map) {
      map.entries().forEach(entry -> values.put(((QNameValue) entry.key()).name(), entry.value()));
    }
    Map<Target, Compiled> known = context.environment().memo(byTarget);
    Compiled compiled =
        known.computeIfAbsent(target(new ArrayList<>(values.keySet()), context), this::parse);
    Context frame =
        context.functionFrame(compiled.slots).focusCurrent(contextItem.first(context), 1, 1);
    int slot = 0;
    for (Sequence value : values.values()) {
      frame.bind(slot++, value);
    }
    return compiled.expr.evaluate(frame);
  }

  private Target target(List<QName> variables, Context context) {
    Node holder = (Node) namespaceContext.first(context);
    Node scope =
        holder == null
            ? element.node()
            : holder.kind() == NodeKind.ELEMENT || holder.parent() == null
                ? holder
                : holder.parent();
    Namespaces namespaces = Objects.requireNonNull(scope).namespaces();
    return new Target(
        xpath.asString(context),
        variables,
        namespaces,
        holder == null ? element.defaultElementNamespace() : namespaces.uriOf(""),
        baseUri == null
            ? element.baseUri()
            : BaseUri.resolve(baseUri.asString(context), element.baseUri()));
  }

  private Compiled parse(Target target) {
    TargetContext context = new TargetContext(target);
    try {
      Expr expr = XsltStaticContext.GRAMMAR.parse(target.text, context);
      return new Compiled(expr, context.slots.count());
    } catch (XdmError error) {
      throw new XdmError("XTDE3160", error.codeName() + " " + error.description())
          .at(error.location());
    }
  }

  /**
   * It has the stylesheet's public functions, but neither its variables nor XSLT's own functions.
   */
  private final class TargetContext implements StaticContext, Calls.Declarations {
    private final Target target;
    private final Slots slots = new Slots();

    TargetContext(Target target) {
      this.target = target;
      target.variables.forEach(name -> slots.allocate());
    }

    @Override
    public @Nullable String namespaceUri(String prefix) {
      String uri = target.namespaces.uriOf(prefix);
      return uri.isEmpty() ? null : uri;
    }

    @Override
    public @Nullable Expr variable(QName name) {
      int slot = target.variables.indexOf(name);
      return slot < 0 ? null : new LocalVariable(slot, Shape.ANY);
    }

    @Override
    public @Nullable Definition function(QName name, int arity) {
      return name.uri().equals(Uris.FN)
          ? XPath3.library().find(name, arity)
          : element.function(name, arity);
    }

    @Override
    public @Nullable UserFunction declared(QName name, int arity) {
      return Manifest.isEntryPoint(element.compiler(), "function", name, arity)
          ? XsltStaticContext.of(element).called(name, arity)
          : null;
    }

    @Override
    public Slots slots() {
      return slots;
    }

    @Override
    public Location location() {
      return element.location();
    }

    @Override
    public String baseUri() {
      return target.baseUri;
    }

    @Override
    public String defaultElementNamespace() {
      return target.defaultNamespace;
    }

    @Override
    public String defaultCollation() {
      return element.defaultCollation();
    }

    @Override
    public @Nullable DecimalSymbols decimalFormat(@Nullable QName name) {
      return element.decimalFormat(name);
    }

    @Override
    public Limits limits() {
      return element.limits();
    }
  }
}
