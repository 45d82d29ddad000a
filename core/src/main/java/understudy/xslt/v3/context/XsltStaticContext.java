package understudy.xslt.v3.context;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.expr.function.UserFunction;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.types.SequenceType;
import understudy.xpath.Grammar;
import understudy.xpath.v3.Calls;
import understudy.xpath.v3.KnownNames;
import understudy.xpath.v3.XPath3;
import understudy.xslt.compile.Scope;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Bindings;

/** The static context of an expression in a stylesheet, with what only XPath 3.1 asks of one. */
public record XsltStaticContext(StyleElement element, Scope scope)
    implements StaticContext, KnownNames, Calls.Declarations {
  public static final Grammar GRAMMAR = StylesheetParser.grammar(function -> {});

  public static XsltStaticContext of(StyleElement element) {
    return new XsltStaticContext(element, element.scope());
  }

  /** The type in an element's {@code as} attribute. */
  public static SequenceType typeOf(StyleElement element) {
    String written = element.attribute("as");
    return written == null ? SequenceType.ANY : XPath3.sequenceType(written, element);
  }

  /** {@code function-lookup} finds what the package itself declares, and no override (§3.5.3.5). */
  @Override
  public @Nullable UserFunction declared(QName name, int arity) {
    StylesheetFunction function = StylesheetFunction.find(element.compiler(), name, arity);
    return function == null || arity < 0 ? null : function.codeIn(element.compiler());
  }

  /** The function that a static call names. */
  public @Nullable UserFunction called(QName name, int arity) {
    StylesheetFunction function =
        name.equals(Originals.NAME)
            ? Originals.find(element, StylesheetFunction.class)
            : StylesheetFunction.find(element.compiler(), name, arity);
    return function == null || function.arity() != arity ? null : function.code();
  }

  @Override
  public List<QName> variableNames() {
    List<QName> names = new ArrayList<>(element.compiler().components().globals.keySet());
    for (Bindings link = scope.variables(); link != null; link = link.outer()) {
      names.add((QName) link.key());
    }
    return names;
  }

  @Override
  public List<QName> functionNames() {
    List<QName> names = new ArrayList<>();
    StylesheetFunction.table(element.compiler()).keySet().forEach(key -> names.add(key.name()));
    return names;
  }

  @Override
  public @Nullable Expr variable(QName name) {
    Expr local = scope.find(name);
    if (local instanceof LocalVariables.Watched watched) {
      return watched.mention();
    }
    return local != null ? local : element.dialect().expressions().global(element, name);
  }

  @Override
  public Slots slots() {
    return scope.slots();
  }

  @Override
  public StaticContext origin() {
    return element;
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    return element.namespaceUri(prefix);
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    return element.function(name, arity);
  }

  @Override
  public Location location() {
    return element.location();
  }

  @Override
  public String baseUri() {
    return element.baseUri();
  }

  @Override
  public String defaultElementNamespace() {
    return element.defaultElementNamespace();
  }

  @Override
  public String defaultCollation() {
    return element.defaultCollation();
  }

  @Override
  public boolean isBackwardsCompatible() {
    return element.isBackwardsCompatible();
  }

  @Override
  public @Nullable DecimalSymbols decimalFormat(@Nullable QName name) {
    return element.decimalFormat(name);
  }

  @Override
  public Limits limits() {
    return element.limits();
  }

  @Override
  public Expr unresolved(XdmError error) {
    return element.unresolved(error);
  }
}
