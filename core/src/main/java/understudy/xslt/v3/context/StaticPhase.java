package understudy.xslt.v3.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.operator.DeepEqual;
import understudy.xdm.BooleanValue;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collations;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.tree.ContentRules;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.ValueTemplates;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.Transformation;

/**
 * What is evaluated while the stylesheet is being read: {@code use-when}, shadow attributes and
 * static variables (XSLT 3.0 §3.13, §9.6). Each sees only the static variables before it.
 */
public final class StaticPhase {
  private static final List<String> NEEDS_A_RUN =
      Whitespace.tokens(
          "accumulator-after accumulator-before copy-of current current-group current-grouping-key current-merge-group"
              + " current-merge-key current-output-uri document key regex-group snapshot unparsed-entity-public-id"
              + " unparsed-entity-uri");
  private static final StateKey<StaticPhase> KEY = new StateKey<>(StaticPhase::new);

  private record Static(StyleElement element, Sequence value) {}

  private final Map<QName, Static> variables = new HashMap<>();
  private final Map<StyleElement, Sequence> values = new HashMap<>();
  private boolean isOver;

  public static StaticPhase of(Compiler compiler) {
    return compiler.state(KEY);
  }

  public boolean isOver() {
    return isOver;
  }

  public void end() {
    isOver = true;
  }

  public static boolean allows(QName function) {
    return !function.uri().equals(Uris.FN) || !NEEDS_A_RUN.contains(function.local());
  }

  public @Nullable Expr variable(QName name) {
    Static variable = variables.get(name);
    return variable == null ? null : new Literal(variable.value);
  }

  /** The value of a declaration, if it is a static one. */
  public @Nullable Sequence valueOf(StyleElement declaration) {
    return values.get(declaration);
  }

  /** Fills in the shadow attributes, and returns whether the element stays. */
  public boolean admit(StyleElement element) {
    List<Node> attributes = element.attributeNodes();
    boolean hasShadows = false;
    for (int i = 0; i < attributes.size(); i++) {
      hasShadows |= attributes.get(i).requireName().local().charAt(0) == '_';
    }
    if (hasShadows) {
      expandShadows(element, true);
    }
    Expr condition = element.optionalExpression("use-when");
    if (condition != null
        && !evaluate(element, context -> BooleanValue.of(condition.isTrue(context))).isTrue()) {
      return false;
    }
    if (hasShadows) {
      expandShadows(element, false);
    }
    return true;
  }

  private static void expandShadows(StyleElement element, boolean conditionOnly) {
    for (Node attribute : element.attributeNodes()) {
      QName name = attribute.requireName();
      if (element.isXslt()
          && name.uri().isEmpty()
          && name.local().startsWith("_")
          && name.local().equals("_use-when") == conditionOnly) {
        Expr template = ValueTemplates.parse(attribute.stringValue(), element, element, false);
        Sequence value = evaluate(element, context -> StringValue.of(template.asString(context)));
        element.setAttribute(name.local().substring(1), value.get(0).stringValue());
      }
    }
  }

  /** Takes note of an element that has been read, if it declares a static variable. */
  public void note(StyleElement element) {
    if (!(element.is("variable") || element.is("param")) || !element.flag("static", false)) {
      return;
    }
    if (!element.content().isEmpty()) {
      throw element.error("XTSE0010", "a static variable cannot have content");
    }
    if (!element.attribute("visibility", "private").equals("private")) {
      throw element.error("XTSE0020", "a static variable must be private");
    }
    QName name = element.qName("name");
    Sequence value = compute(element, name);
    values.put(element, value);
    Static earlier = variables.get(name);
    // A level that is still being read imports, and so outranks, those that are read meanwhile.
    boolean isImporter =
        earlier != null && earlier.element.precedence().rank() < element.precedence().rank();
    if (earlier != null && isImporter && !isConsistent(earlier, element, value)) {
      throw element.error(
          "XTSE3450", "$" + name + " was already used with another value, in an imported module");
    }
    if (earlier == null || isImporter) {
      variables.put(name, new Static(element, value));
    }
  }

  private static boolean isConsistent(Static earlier, StyleElement element, Sequence value) {
    Comparer comparer = new Comparer(Collations.named(Collations.CODEPOINT_URI, ""), 0);
    return earlier.element.name().equals(element.name())
        && new DeepEqual(comparer).sequences(earlier.value, value);
  }

  private static Sequence compute(StyleElement element, QName name) {
    Sequence given =
        element.is("param") ? element.compiler().options().staticParameters.get(name) : null;
    if (element.is("param") && isMandatory(element) && given == null) {
      throw missingValue(element);
    }
    if (given != null) {
      return evaluate(element, Values.typed(new Literal(given), element, "XTTE0590"));
    }
    try {
      return evaluate(element, Values.ofBinding(element, new BlockBuilder(element.scope())));
    } catch (XdmError error) {
      // A default of the wrong type makes the parameter a required one.
      throw error.hasCode("XTTE0600") ? element.error("XTDE0050", error.description()) : error;
    }
  }

  public static XdmError missingValue(StyleElement parameter) {
    return parameter.error(
        parameter.flag("required", false) ? "XTDE0050" : "XTDE0700",
        "the stylesheet parameter $" + parameter.qName("name") + " needs a value");
  }

  /** Whether a parameter is required, or has no default that its type would take. */
  public static boolean isMandatory(StyleElement parameter) {
    boolean hasDefault = parameter.attribute("select") != null || !parameter.content().isEmpty();
    if (hasDefault && parameter.flag("required", false)) {
      throw parameter.error("XTSE0010", "a required parameter cannot have a default value");
    }
    return parameter.flag("required", false)
        || (!hasDefault && !XsltStaticContext.typeOf(parameter).allowsSize(0));
  }

  private static Sequence evaluate(StyleElement element, Expr expr) {
    Invocation invocation = new Invocation();
    invocation.resources = element.compiler().options().resources;
    invocation.limits = element.limits();
    Transformation run =
        new Transformation(
            invocation,
            element.dialect().running().conversions(),
            ContentRules.XSLT,
            document -> document,
            0);
    try {
      return expr.evaluate(run.top().frame(element.slots().count(), Activation.TOP));
    } catch (XdmError error) {
      throw error.at(element.location());
    }
  }
}
