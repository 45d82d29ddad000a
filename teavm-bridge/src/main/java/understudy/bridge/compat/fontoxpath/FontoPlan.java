package understudy.bridge.compat.fontoxpath;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.Plan;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.HostVariable;
import understudy.expr.StaticContext;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.Query;
import understudy.xquery.syntax.ModuleResolver;

/** An expression with fontoxpath's static context. */
final class FontoPlan extends Plan<FontoCall> implements ModuleResolver {
  static final StaticContext STANDARD = new StandardContext();

  private final CustomFunctions functions;
  private final Modules modules;
  private final Set<QName> undeclared = new HashSet<>();
  private @Nullable Expr expr;
  private @Nullable Query query;

  FontoPlan(CustomFunctions functions, Modules modules) {
    this.functions = functions;
    this.modules = modules;
  }

  @Override
  protected void compile(String text) {
    if (setting("language").equals("XPath3.1")) {
      try {
        expr = xpath3(text);
        return;
      } catch (XdmError error) {
        // Only a query can link to the names of modules.
        if (error.hasCode("XPST0003") || impliedImports(null).isEmpty()) {
          throw error;
        }
      }
    }
    query = xquery(text, this);
  }

  @Nullable JSObject evaluate(FontoCall call, String text, int returnType) {
    if (isUpdating()) {
      throw new XdmError("XUST0001", "an updating expression needs evaluateUpdatingExpression");
    }
    Results results = new Results(call, text);
    if (expr == null) {
      return results.of(run(call).value(), returnType);
    }
    return results.of(expr, frame(call).focus(call.contextItem(), 1, 1), returnType);
  }

  boolean isUpdating() {
    return query != null && query.isUpdating();
  }

  Query.Result run(FontoCall call) {
    Query compiled = Objects.requireNonNull(query);
    return compiled.run(
        call,
        call.contextItem(),
        call.externals(name -> compiled.hasVariable(name) && !undeclared.contains(name)));
  }

  private String setting(String name) {
    return Objects.requireNonNull(ask(name + "?", call -> call.setting(name)));
  }

  @Override
  public List<Source> resolve(String namespace, List<String> references, String importer) {
    List<Source> sources = new ArrayList<>();
    for (String reference : references) {
      String location =
          ask(importer + " -> " + reference, call -> call.request.locate(importer, reference));
      if (location != null) {
        String text = ask("text of " + location, call -> call.request.textAt(location));
        sources.add(new Source(location, Objects.requireNonNull(text)));
      }
    }
    return sources.isEmpty() ? modules.of(namespace) : sources;
  }

  /** The option {@code moduleImports}; and registered modules of one namespace see each other. */
  @Override
  public List<String> impliedImports(@Nullable String target) {
    if (target != null) {
      return modules.of(target).size() > 1 ? List.of(target) : List.of();
    }
    return Whitespace.tokens(setting("imports"));
  }

  @Override
  public String baseUri() {
    return setting("location");
  }

  @Override
  public Location location() {
    return Location.of(baseUri(), 0, 0);
  }

  @Override
  public Limits limits() {
    return call().limits();
  }

  static @Nullable String builtInNamespace(String prefix) {
    return prefix.equals("local")
        ? "http://www.w3.org/2005/xquery-local-functions"
        : STANDARD.namespaceUri(prefix);
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    // fontoxpath does not know these two, so documents are free to use them.
    boolean isFree = prefix.equals("xsi") || prefix.equals("err");
    String builtIn = builtInNamespace(prefix);
    if (builtIn != null && !isFree) {
      return builtIn;
    }
    String uri = functions.namespaceOf(prefix);
    uri = uri != null ? uri : ask(prefix, call -> call.request.namespaceOf(prefix));
    return uri != null ? uri : builtIn;
  }

  @Override
  public String defaultElementNamespace() {
    String uri = ask("", call -> call.request.namespaceOf(""));
    return uri == null ? "" : uri;
  }

  @Override
  public @Nullable Expr variable(QName name) {
    undeclared.add(name);
    return askWhether("$" + name, call -> call.hasVariable(name)) ? new HostVariable(name) : null;
  }

  @Override
  public @Nullable Definition function(QName written, int arity) {
    QName name = redirect(written, arity);
    Definition custom = functions.find(name, arity);
    return custom != null ? custom : super.function(name, arity);
  }

  private QName redirect(QName name, int arity) {
    if (name.prefix().isEmpty() && !name.uri().equals(Uris.FN)) {
      return name;
    }
    String other =
        ask(
            name + "#" + arity,
            call -> call.request.functionName(name.prefix(), name.local(), arity));
    return other == null ? name : expandOrFail(other, "", "XPST0017");
  }
}
