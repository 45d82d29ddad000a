package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.expr.StaticContext;
import understudy.expr.function.UserFunction;
import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.SequenceType;
import understudy.xquery.run.GlobalVariable;
import understudy.xquery.run.QueryRun;

/**
 * Compiles the modules of one query. A name may be used before it is declared, in its own module or
 * round a cycle of imports, so each use is checked once every module has been read.
 */
public final class Linker {
  /**
   * A main module.
   *
   * @param slots the size of the body's frame
   */
  public record Main(
      Expr body, int slots, boolean isUpdating, OutputProperties output, String baseUri) {}

  public final Symbols<QName, GlobalVariable> variables = new Symbols<>(GlobalVariable::new);
  public final Symbols<FunctionName, UserFunction> functions =
      new Symbols<>(key -> new UserFunction(key.name()));

  final StaticContext host;
  final Library queryFunctions;
  final Categories categories = new Categories();

  /** What the modules require of the context item. */
  final List<SequenceType> contextItemTypes = new ArrayList<>();

  private final ModuleResolver resolver;
  private final Map<ModuleResolver.Source, Prolog> modules = new HashMap<>();
  private final List<Runnable> checks = new ArrayList<>();

  /** {@code queryFunctions} are those that XQuery has beyond the host's. */
  public Linker(StaticContext host, Library queryFunctions, ModuleResolver resolver) {
    this.host = host;
    this.queryFunctions = queryFunctions;
    this.resolver = resolver;
  }

  public Main main(String text) {
    Prolog prolog = new Prolog(this, host.location(), host.baseUri());
    QueryParser parser = QueryParser.of(text, prolog);
    Expr body = new ModuleSyntax(parser).main();
    link();
    return new Main(
        body,
        parser.variables().slots().count(),
        categories.isUpdating(body),
        prolog.output,
        prolog.baseUri);
  }

  /** A module that does nothing but import a namespace. */
  public Prolog importing(String namespace, List<String> locations) {
    Prolog prolog = new Prolog(this, host.location(), host.baseUri());
    load(namespace, locations, prolog);
    link();
    return prolog;
  }

  public boolean hasVariable(QName name) {
    return variables.isDeclared(name);
  }

  /** Starts an evaluation of what has been compiled. */
  public QueryRun start(
      Environment environment, @Nullable Item contextItem, Map<QName, Sequence> externals) {
    Map<QName, Sequence> given = new HashMap<>(externals);
    if (contextItem != null) {
      given.put(GlobalVariable.CONTEXT_ITEM, contextItem);
    }
    QueryRun run = new QueryRun(environment, variables.get(GlobalVariable.CONTEXT_ITEM), given);
    Item item = run.frame(0).itemOrNull();
    for (int i = 0; item != null && i < contextItemTypes.size(); i++) {
      Coercion.check(item, contextItemTypes.get(i), "XPTY0004", () -> "the context item");
    }
    return run;
  }

  void later(Runnable check) {
    checks.add(check);
  }

  private void link() {
    for (Runnable check : checks) {
      check.run();
    }
    categories.check();
  }

  void load(String namespace, List<String> locations, Prolog importer) {
    importer.imports.add(namespace);
    for (ModuleResolver.Source source : find(namespace, locations, importer)) {
      Prolog module = modules.get(source);
      if (module == null) {
        module =
            new Prolog(
                this,
                Location.of(source.uri(), 0, 0),
                source.uri().isEmpty() ? host.baseUri() : source.uri());
        modules.put(source, module);
        new ModuleSyntax(QueryParser.of(source.text(), module)).library(namespace);
      }
      if (!namespace.equals(module.target)) {
        throw missing(namespace, importer, source.uri() + " is not a module of that namespace");
      }
    }
  }

  void loadImplied(Prolog importer) {
    for (String namespace : resolver.impliedImports(importer.target)) {
      if (!importer.imports.contains(namespace)) {
        load(namespace, List.of(), importer);
      }
    }
  }

  private List<ModuleResolver.Source> find(
      String namespace, List<String> locations, Prolog importer) {
    List<ModuleResolver.Source> sources;
    try {
      sources = resolver.resolve(namespace, locations, importer.baseUri);
    } catch (XdmError unreadable) {
      throw missing(namespace, importer, unreadable.description());
    }
    if (sources.isEmpty()) {
      throw missing(
          namespace,
          importer,
          locations.isEmpty()
              ? "it is not known"
              : "it is not at " + String.join(" or ", locations));
    }
    return sources;
  }

  private static XdmError missing(String namespace, Prolog importer, String cause) {
    String name = importer.location.uri().isEmpty() ? "the query" : importer.location.uri();
    return new XdmError(
        "XQST0059", "cannot find the module " + namespace + " that " + name + " imports: " + cause);
  }
}
