package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.StaticContext;
import understudy.expr.function.UserFunction;
import understudy.expr.sequence.Comma;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Namespaces;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xpath.v3.Calls;
import understudy.xpath.v3.KnownNames;
import understudy.xpath.v3.StandardContext;

/** The static context at a place in a module. What the module leaves open, the host supplies. */
final class ModuleContext extends StandardContext implements KnownNames, Calls.Declarations {
  /** Queries that were written for Saxon use its prefix without declaring it. */
  static final String SAXON = "http://saxon.sf.net/";

  private static final String LOCAL_FUNCTIONS = "http://www.w3.org/2005/xquery-local-functions";

  private final Prolog prolog;
  private final StaticContext host;

  /** The bindings of the direct element constructors around the place. */
  private final Namespaces enclosing;

  private final @Nullable String enclosingDefault;

  ModuleContext(Prolog prolog) {
    this(prolog, Namespaces.NONE, null);
  }

  private ModuleContext(Prolog prolog, Namespaces enclosing, @Nullable String enclosingDefault) {
    this.prolog = prolog;
    this.host = prolog.linker.host;
    this.enclosing = enclosing;
    this.enclosingDefault = enclosingDefault;
  }

  /** The context within the reach of a namespace declaration attribute. */
  ModuleContext with(String prefix, String uri) {
    return prefix.equals("xml")
        ? this
        : new ModuleContext(
            prolog, enclosing.with(prefix, uri), prefix.isEmpty() ? uri : enclosingDefault);
  }

  Namespaces enclosing() {
    return enclosing;
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    String uri =
        enclosing.uriOf(prefix).isEmpty() ? prolog.namespaces.get(prefix) : enclosing.uriOf(prefix);
    if (uri != null) {
      return uri.isEmpty() ? null : uri;
    }
    uri = host.namespaceUri(prefix);
    return uri != null
        ? uri
        : switch (prefix) {
          case "local" -> LOCAL_FUNCTIONS;
          case "saxon" -> SAXON;
          default -> super.namespaceUri(prefix);
        };
  }

  private @Nullable String declaredDefault() {
    String declared = enclosingDefault != null ? enclosingDefault : prolog.elementNamespace;
    // A library module means the same whoever imports it, so the host's default is not for it.
    return declared == null && prolog.target != null ? "" : declared;
  }

  @Override
  public String defaultElementNamespace() {
    String declared = declaredDefault();
    return declared != null ? declared : host.defaultElementNamespace();
  }

  @Override
  public NodeTest elementTest(String local) {
    return declaredDefault() != null ? super.elementTest(local) : host.elementTest(local);
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    Definition own = prolog.linker.queryFunctions.find(name, arity);
    return own != null ? own : host.function(name, arity);
  }

  @Override
  public @Nullable UserFunction declared(QName name, int arity) {
    return prolog.linker.functions.visible(new FunctionName(name, arity), prolog);
  }

  @Override
  public List<QName> variableNames() {
    List<QName> names = prolog.linker.variables.visibleKeys(prolog);
    if (host instanceof KnownNames known) {
      names.addAll(known.variableNames());
    }
    return names;
  }

  @Override
  public List<QName> functionNames() {
    List<QName> names = new ArrayList<>();
    for (FunctionName function : prolog.linker.functions.visibleKeys(prolog)) {
      names.add(function.name());
    }
    if (host instanceof KnownNames known) {
      names.addAll(known.functionNames());
    }
    return names;
  }

  @Override
  public StaticContext origin() {
    return host.origin();
  }

  @Override
  public Location location() {
    return prolog.location;
  }

  @Override
  public String baseUri() {
    return prolog.baseUri;
  }

  @Override
  public String defaultCollation() {
    return prolog.collation;
  }

  @Override
  public @Nullable DecimalSymbols decimalFormat(@Nullable QName name) {
    DecimalSymbols declared =
        prolog.decimalFormats.get(name == null ? Prolog.DEFAULT_FORMAT : name);
    return declared != null ? declared : host.decimalFormat(name);
  }

  @Override
  public Limits limits() {
    return host.limits();
  }

  @Override
  public Expr unresolved(XdmError error) {
    prolog.linker.later(
        () -> {
          throw error;
        });
    return Comma.EMPTY;
  }
}
