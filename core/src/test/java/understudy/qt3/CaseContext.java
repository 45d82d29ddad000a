package understudy.qt3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.DecimalSymbols;
import understudy.expr.Definition;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.expr.Literal;
import understudy.load.Fetched;
import understudy.load.Loader;
import understudy.suite.FileFetcher;
import understudy.xdm.CollectionMember;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Collations;
import understudy.xpath.v3.StandardContext;
import understudy.xpath.v3.XPath3;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xslt.v3.TransformFunction;

/** The static context, the variables and the context item that a case's environment describes. */
final class CaseContext extends StandardContext {
  private static final Map<String, Node> DOCUMENTS = new HashMap<>();

  final Map<QName, Sequence> variables = new HashMap<>();
  final Environment environment;
  final ModuleResolver modules;
  Item item;

  private final List<Catalog> parts;
  private final Library ofOtherLanguages = new Library();
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<QName, DecimalSymbols> formats = new HashMap<>();
  private final boolean isCompatible;
  private final String baseUri;
  private String collation = Collations.CODEPOINT_URI;

  CaseContext(Qt3Case each) {
    Catalog testCase = each.element();
    parts = each.parts();
    baseUri = each.baseUri();
    isCompatible = Dependencies.has(testCase, "xpath-1.0-compatibility");
    environment =
        new Environment(Conversions.XPATH_1, new CaseResources(), Limits.DEFAULT, message -> {});
    modules = (namespace, locations, importer) -> modules(testCase, namespace, locations);
    XQuery.addModuleLoading(ofOtherLanguages.with(TransformFunction::register), modules);
    parts.forEach(this::add);
  }

  private static List<ModuleResolver.Source> modules(
      Catalog testCase, String namespace, List<String> locations) {
    return testCase.children("module").stream()
        .filter(
            module ->
                module.get("location") == null
                    ? module.get("uri").equals(namespace)
                    : locations.stream().anyMatch(module.get("location")::endsWith))
        .map(module -> new ModuleResolver.Source(module.fileUri(), module.text()))
        .toList();
  }

  private void add(Catalog part) {
    switch (part.name()) {
      case "namespace" -> namespaces.put(part.get("prefix"), part.get("uri"));
      case "collation" ->
          collation = part.get("default", "").equals("true") ? part.get("uri") : collation;
      case "param" ->
          variables.put(name(part, part.get("name")), evaluate(part.get("select", "()")));
      case "context-item" -> item = evaluate(part.get("select")).first();
      case "decimal-format" -> addFormat(part);
      case "source" -> {
        String role = part.get("role", "");
        if (role.equals(".")) {
          item = document(part);
        } else if (role.startsWith("$")) {
          variables.put(name(part, role.substring(1)), document(part));
        }
      }
      default -> {}
    }
  }

  private void addFormat(Catalog format) {
    Map<String, String> declared = new HashMap<>();
    DecimalSymbols.properties().stream()
        .filter(property -> format.get(property) != null)
        .forEach(property -> declared.put(property, format.get(property)));
    formats.put(
        format.get("name") == null ? null : name(format, format.get("name")),
        new DecimalSymbols(declared));
  }

  private static QName name(Catalog element, String lexical) {
    return QName.of(
        lexical.contains(":") ? element.node().namespaces().uriOf(QName.prefixOf(lexical)) : "",
        lexical);
  }

  /** A source, under the URI that the catalog gives it. */
  private static Node document(Catalog source) {
    String uri = source.get("uri") == null ? source.fileUri() : source.resolve(source.get("uri"));
    return DOCUMENTS.computeIfAbsent(
        uri + " " + source.fileUri(), key -> loader(uri, source).document(uri));
  }

  private static Loader loader(String uri, Catalog file) {
    String type = file.get("encoding") == null ? "" : "text/plain; charset=" + file.get("encoding");
    return new Loader(
        (request, done) -> {
          if (request.uri().equals(uri)) {
            done.accept(Fetched.bytes(uri, Catalog.readBytes(file.fileUri()), type));
          } else {
            new FileFetcher().fetch(request, done);
          }
        },
        Limits.DEFAULT,
        warning -> {});
  }

  Sequence evaluate(String xpath) {
    Expr expr = XPath3.GRAMMAR.parse(xpath, this);
    return expr.evaluate(Context.of(environment, slots().count(), null).focus(item, 1, 1));
  }

  @Override
  public String namespaceUri(String prefix) {
    return namespaces.getOrDefault(prefix, super.namespaceUri(prefix));
  }

  @Override
  public String defaultElementNamespace() {
    return namespaces.getOrDefault("", "");
  }

  @Override
  public Expr variable(QName name) {
    return variables.containsKey(name) ? new Literal(variables.get(name)) : null;
  }

  @Override
  public Definition function(QName name, int arity) {
    Definition other = ofOtherLanguages.find(name, arity);
    return other != null ? other : super.function(name, arity);
  }

  @Override
  public String baseUri() {
    return baseUri;
  }

  @Override
  public String defaultCollation() {
    return collation;
  }

  @Override
  public boolean isBackwardsCompatible() {
    return isCompatible;
  }

  @Override
  public DecimalSymbols decimalFormat(QName name) {
    return formats.getOrDefault(name, super.decimalFormat(name));
  }

  /** The environment's files under their URIs, and any other local file under its own. */
  private final class CaseResources implements Resources {
    private Catalog find(String uri, String... kinds) {
      List<Catalog> all = new ArrayList<>(parts);
      parts.stream()
          .filter(part -> part.name().equals("collection"))
          .forEach(collection -> all.addAll(collection.children()));
      return all.stream()
          .filter(part -> List.of(kinds).contains(part.name()))
          .filter(
              part ->
                  uri.equals(part.get("uri"))
                      || uri.equals(part.resolve(part.get("uri", part.get("file", "?")))))
          .findFirst()
          .orElse(null);
    }

    @Override
    public Node document(String uri) {
      Catalog source = find(uri, "source", "resource");
      return source == null ? FileFetcher.loader().document(uri) : CaseContext.document(source);
    }

    @Override
    public String text(String uri, String encoding) {
      Catalog resource = find(uri, "resource", "source");
      return (resource == null ? FileFetcher.loader() : loader(uri, resource)).text(uri, encoding);
    }

    @Override
    public List<CollectionMember> collection(String uri) {
      Catalog collection = find(uri, "collection");
      if (collection == null) {
        return Resources.super.collection(uri);
      }
      ItemBuffer items = new ItemBuffer();
      collection.children("source").forEach(source -> items.add(CaseContext.document(source)));
      collection.children("query").forEach(query -> items.addAll(evaluate(query.text())));
      return CollectionMember.ofItems(items);
    }
  }
}
