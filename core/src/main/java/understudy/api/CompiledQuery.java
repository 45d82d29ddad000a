package understudy.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.expr.StaticContext;
import understudy.load.Loader;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.BaseUri;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.Query;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.TreeEditor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/** An XQuery whose results are files. Any job can run it, any number of times. */
public final class CompiledQuery {
  /** A serialized result. The URI is empty for the principal one. */
  public record Text(String uri, String content, OutputProperties properties) {}

  private final Query query;

  private CompiledQuery(Query query) {
    this.query = query;
  }

  /** Without a text, the query is loaded from the URI. With one, that is only its base. */
  public static CompiledQuery compile(Job job, String uri, @Nullable String text) {
    StaticContext host =
        new StandardContext() {
          @Override
          public Location location() {
            return Location.of(text == null ? uri : "", 0, 0);
          }

          @Override
          public String baseUri() {
            return uri;
          }

          @Override
          public Limits limits() {
            return job.engine().limits();
          }
        };
    return new CompiledQuery(
        XQuery.compile(
            text != null ? text : job.loader().text(uri, null), host, modules(job.loader())));
  }

  /** A catalog may say where a module is, by one of its locations or by its namespace. */
  private static ModuleResolver modules(Loader loader) {
    return (namespace, locations, importerUri) -> {
      List<String> uris = new ArrayList<>();
      locations.forEach(location -> uris.add(BaseUri.resolve(location, importerUri)));
      if (uris.isEmpty() && !loader.locate(namespace).equals(namespace)) {
        uris.add(namespace);
      }
      List<ModuleResolver.Source> sources = new ArrayList<>();
      uris.forEach(
          uri ->
              sources.add(new ModuleResolver.Source(loader.locate(uri), loader.text(uri, null))));
      return sources;
    };
  }

  /**
   * Gives the query's value, and then each node that it stores. Updates are made to a copy of the
   * source, which stands for the value if that is empty.
   */
  public List<Text> run(
      Job job, @Nullable Item source, Map<String, Sequence> variables, OutputProperties overrides) {
    Environment environment =
        new Environment(Conversions.XPATH_1, job.loader(), job.engine().limits(), job::log);
    TreeEditor editor = new TreeEditor(true);
    Item focus = source;
    if (source instanceof Node given) {
      Node document = query.isUpdating() ? editor.copy(given, true) : given;
      environment.rememberDocument(given.info().documentUri(), document);
      focus = document;
    }
    Query.Result result =
        query.run(
            environment, focus, CallersNames.expand(variables, new StandardContext(), "XPST0081"));
    Updates.apply(result.updates(), editor);

    boolean showsSource = query.isUpdating() && result.value().isEmpty();
    OutputProperties output = query.output(environment).overriddenBy(overrides);
    List<Text> texts = new ArrayList<>();
    texts.add(serialize("", showsSource ? Sequence.ofNullable(focus) : result.value(), output));
    for (Update update : result.updates()) {
      if (update.kind() == Update.Kind.PUT) {
        texts.add(serialize(update.value(), update.target(), output));
      }
    }
    return texts;
  }

  private static Text serialize(String uri, Sequence value, OutputProperties declared) {
    boolean needsDeclaration =
        declared.get("encoding") != null
            || declared.get("standalone") != null
            || declared.get("version") != null;
    OutputProperties output =
        new OutputProperties()
            .set("method", Serializer.isDocumentContent(value) ? "xml" : "adaptive")
            .set("omit-xml-declaration", needsDeclaration ? "no" : "yes")
            .overriddenBy(declared);
    String text = Serializer.serialize(value, output);
    boolean staysAsItIs = text.isEmpty() || output.get("method", "").equals("text");
    return new Text(uri, staysAsItIs ? text : text + "\n", output);
  }
}
