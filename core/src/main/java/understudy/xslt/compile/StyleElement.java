package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Conversions;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.xdm.BaseUri;
import understudy.xdm.LibxmlTest;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Precedence;
import understudy.xslt.run.Transformation;

/** An element of a stylesheet, and the static context of the expressions in its attributes. */
public final class StyleElement implements StyleNode, StaticContext {
  /** An attribute that XSLT defines. There are too few on an element for a map to pay. */
  private record Attribute(String local, String value, @Nullable Attribute next) {}

  private final Compiler compiler;
  private final Node node;
  private final QName name;
  private final boolean isXslt;
  private final @Nullable StyleElement parent;
  private final Precedence precedence;
  private @Nullable Attribute attributes;
  private final List<Node> attributeNodes = new ArrayList<>();
  private final List<StyleNode> content = new ArrayList<>();
  private final Location location;
  private final int order;
  private final int depth;
  private boolean preservesSpace;
  private boolean isDeferred;
  private @Nullable ModuleReader unreadBy;
  private @Nullable Scope scope;
  private @Nullable String baseUri;
  private double version = Double.NaN;

  StyleElement(Compiler compiler, Node node, @Nullable StyleElement parent, Precedence precedence) {
    this.compiler = compiler;
    this.node = node;
    this.name = node.requireName();
    this.isXslt = name.uri().equals(Uris.XSLT);
    this.parent = parent;
    this.precedence = precedence;
    this.order = compiler.nextOrder();
    this.scope = parent == null ? Scope.fresh() : null;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.preservesSpace = parent != null && parent.preservesSpace;
    node.walkAttributes(NodeTest.ANY, this::addAttribute);
    String label = attribute("name");
    String construct = label == null ? name.lexical() : name.lexical() + " name=\"" + label + "\"";
    this.location =
        new Location(node.info().baseUri(), node.line(), node.column(), construct, "", 0);
  }

  private boolean addAttribute(Node attribute) {
    QName written = attribute.requireName();
    if (written.uri().equals(isXslt ? "" : Uris.XSLT)) {
      attributes = new Attribute(written.local(), attribute.stringValue(), attributes);
    } else if (written.is(Uris.XML, "space")) {
      preservesSpace = attribute.stringValue().equals("preserve");
    }
    return attributeNodes.add(attribute);
  }

  public Compiler compiler() {
    return compiler;
  }

  public Dialect dialect() {
    return compiler.dialect();
  }

  public Node node() {
    return node;
  }

  public QName name() {
    return name;
  }

  public boolean isXslt() {
    return isXslt;
  }

  /** Whether this is the XSLT element of that local name. */
  public boolean is(String local) {
    return isXslt && name.local().equals(local);
  }

  public @Nullable StyleElement parent() {
    return parent;
  }

  public Precedence precedence() {
    return precedence;
  }

  /** The element's place in the stylesheet, with includes and imports where they stand. */
  public int order() {
    return order;
  }

  public List<StyleNode> content() {
    ModuleReader reader = unreadBy;
    if (reader != null) {
      unreadBy = null;
      reader.readContent(this, null);
    }
    return content;
  }

  /** Leaves the content unread until it is asked for. */
  void defer(ModuleReader reader) {
    unreadBy = reader;
    isDeferred = true;
  }

  boolean isDeferred() {
    return isDeferred;
  }

  /** Whether {@code xml:space} keeps the white space in the content. */
  boolean preservesSpace() {
    return preservesSpace;
  }

  /** How many elements stand around this one. */
  int depth() {
    return depth;
  }

  /** The child elements that are the XSLT element of that local name. */
  public List<StyleElement> children(String local) {
    List<StyleElement> children = new ArrayList<>();
    for (StyleNode child : content()) {
      if (child instanceof StyleElement element && element.is(local)) {
        children.add(element);
      }
    }
    return children;
  }

  /** Every attribute as it was written. */
  public List<Node> attributeNodes() {
    return attributeNodes;
  }

  /** An attribute that XSLT defines: without a prefix on its own elements, with one on others. */
  public @Nullable String attribute(String local) {
    for (Attribute each = attributes; each != null; each = each.next) {
      if (each.local.equals(local)) {
        return each.value;
      }
    }
    return null;
  }

  public String attribute(String local, String fallback) {
    String value = attribute(local);
    return value == null ? fallback : Whitespace.trim(value);
  }

  public void setAttribute(String local, String value) {
    attributes = new Attribute(local, value, attributes);
    version = Double.NaN;
  }

  public String required(String local) {
    String value = attribute(local);
    if (value == null) {
      throw error("XTSE0010", name.lexical() + " needs the attribute " + XdmError.quote(local));
    }
    return value;
  }

  public boolean flag(String local, boolean fallback) {
    String value = attribute(local);
    return value == null ? fallback : dialect().reading().isYes(Whitespace.trim(value));
  }

  /** This element or the nearest ancestor that has a standard attribute. */
  public @Nullable StyleElement holderOf(String local) {
    StyleElement element = this;
    while (element != null && element.attribute(local) == null) {
      element = element.parent;
    }
    return element;
  }

  /** The declaration that this element is, or is part of. */
  public StyleElement declaration() {
    boolean isDeclaration =
        parent == null || parent.is("override") || (parent.parent == null && parent.isXslt());
    return isDeclaration || parent == null ? this : parent.declaration();
  }

  /** The URIs that this element and its ancestors name in an attribute that lists prefixes. */
  public List<String> listedNamespaces(String local) {
    List<String> uris = new ArrayList<>();
    for (StyleElement element = holderOf(local); element != null; element = element.parent) {
      for (String prefix : Whitespace.tokens(element.attribute(local, ""))) {
        if (prefix.equals("#all")) {
          element.node.namespaces().inScope().forEach(link -> uris.add(link.uri()));
        } else {
          uris.add(element.node.namespaces().uriOf(prefix.equals("#default") ? "" : prefix));
        }
      }
    }
    uris.removeIf(String::isEmpty);
    return uris;
  }

  /** The effective version; NaN if it is missing or no number. */
  public double version() {
    if (Double.isNaN(version)) {
      String own = is("output") ? null : attribute("version");
      version =
          own != null
              ? Conversions.XPATH_1.stringToNumber(own.replace("+", ""))
              : parent == null ? Double.NaN : parent.version();
    }
    return version;
  }

  /** A required attribute that holds a name. */
  public QName qName(String local) {
    return expandName(required(local));
  }

  /** Expands the name of a variable, template, mode, key or the like. */
  public QName expandName(String written) {
    return dialect().reading().name(this, written);
  }

  public Expr expression(String local) {
    return dialect().expressions().grammar().parse(required(local), this);
  }

  public @Nullable Expr optionalExpression(String local) {
    return attribute(local) == null ? null : expression(local);
  }

  public Expr valueTemplate(String local) {
    return ValueTemplates.parse(required(local), this);
  }

  public @Nullable Expr optionalValueTemplate(String local) {
    return attribute(local) == null ? null : valueTemplate(local);
  }

  /** The alternatives of a pattern; none if the attribute is absent. */
  public List<Pattern> pattern(String local) {
    return attribute(local) == null
        ? new ArrayList<>()
        : dialect().expressions().pattern(this, required(local));
  }

  /** The content, as a sequence constructor. */
  public Block body() {
    return new BlockBuilder(scope()).addContent(this).build();
  }

  /** As {@link #body}, for content that may never run, and so need not be compiled yet. */
  public Instruction branch() {
    return isDeferred ? new DeferredBody(this) : body();
  }

  public XdmError error(String code, String message) {
    return new XdmError(code, message).at(location);
  }

  /** The variables that the element's attributes can see. It is its parent's until it is set. */
  public Scope scope() {
    return scope != null ? scope : Objects.requireNonNull(parent).scope();
  }

  public StyleElement in(Scope newScope) {
    scope = newScope;
    return this;
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    String uri = node.namespaces().uriOf(prefix);
    return uri.isEmpty() ? null : uri;
  }

  @Override
  public @Nullable Expr variable(QName variable) {
    Expr local = scope().find(variable);
    return local != null ? local : dialect().expressions().global(this, variable);
  }

  @Override
  public @Nullable Definition function(QName function, int arity) {
    return dialect().expressions().function(this, function, arity);
  }

  @Override
  public Slots slots() {
    return scope().slots();
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public String baseUri() {
    if (baseUri == null) {
      baseUri = BaseUri.of(node);
    }
    return baseUri;
  }

  @Override
  public String defaultElementNamespace() {
    return dialect().expressions().defaultElementNamespace(this);
  }

  @Override
  public String defaultCollation() {
    return dialect().expressions().defaultCollation(this);
  }

  @Override
  public boolean isBackwardsCompatible() {
    return version() < 2;
  }

  @Override
  public @Nullable DecimalSymbols decimalFormat(@Nullable QName format) {
    DecimalSymbols declared = compiler.components().decimalFormats.get(format);
    return declared == null && format == null ? DecimalSymbols.DEFAULT : declared;
  }

  @Override
  public Limits limits() {
    return compiler.options().limits;
  }

  @Override
  public NodeTest axisTest(NodeTest written) {
    return new LibxmlTest(written);
  }

  /** libxslt reads a parameter that the caller sets, even if the stylesheet does not declare it. */
  @Override
  public Expr undeclared(QName variable, XdmError error) {
    Expr failure = unresolved(error);
    return context -> {
      Sequence given = Transformation.of(context).invocation().parameters.get(variable);
      return given != null ? given : failure.evaluate(context);
    };
  }

  @Override
  public Expr unresolved(XdmError error) {
    return dialect().expressions().unresolved(this, error.at(location));
  }
}
