package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Memo;
import understudy.serialize.OutputProperties;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.TypedString;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.declaration.Outputs;

/** {@code xsl:result-document}, and how any final result is collected (XSLT 3.0 §25). */
public final class ResultDocuments implements Instruction {
  /** The output property that is set if a result is to replace the content of its element. */
  public static final String REPLACES_CONTENT = "replaces-content";

  /** Saxon-CE's namespace, in which the methods that update a page are. */
  private static final String INTERACTIVE = "http://saxonica.com/ns/interactiveXSLT";

  private static final Memo<Set<String>> URIS = new Memo<>(HashSet::new);

  private final StyleElement element;
  private final @Nullable Expr href;
  private final @Nullable Expr format;
  private final Map<String, Expr> attributes = new LinkedHashMap<>();
  private final Instruction body;

  private ResultDocuments(StyleElement element) {
    this.element = element;
    this.href = element.optionalValueTemplate("href");
    this.format = element.optionalValueTemplate("format");
    this.body = element.body();
    Outputs.checkMaps(element);
    List<String> names = new ArrayList<>(ElementRules.serializationAttributes());
    names.add("output-version");
    for (String name : names) {
      if (element.attribute(name) != null) {
        attributes.put(
            name, name.equals("use-character-maps") ? Literal.of("") : element.valueTemplate(name));
      }
    }
  }

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction(
        "result-document", (element, block) -> block.add(element, new ResultDocuments(element)));
    vocabulary
        .functions()
        .add("fn:current-output-uri() as xs:anyURI?", Depends.OTHER, ResultDocuments::currentUri);
  }

  private static Sequence currentUri(Args args) {
    String uri = destination(args.context());
    return uri.isEmpty() || uri.equals(Activation.TEMPORARY)
        ? Sequence.empty()
        : TypedString.anyUri(uri);
  }

  private static String destination(Context context) {
    return Objects.requireNonNullElse(
        Bindings.find(Activation.of(context).ambient(), Activation.OUTPUT), Activation.TEMPORARY);
  }

  private static Set<String> written(Transformation run) {
    return run.memo(URIS);
  }

  /** Forgets the results that were finished after the first few. */
  static void rollBack(Transformation run, int kept) {
    for (List<ResultDocument> results = run.resultDocuments(); results.size() > kept; ) {
      written(run).remove(results.remove(results.size() - 1).uri());
    }
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    if (destination(context).equals(Activation.TEMPORARY)) {
      throw new XdmError(
          "XTDE1480",
          "a result document cannot be written while a variable, a function or a key is being evaluated");
    }
    Transformation run = Transformation.of(context);
    String uri =
        BaseUri.resolve(
            href == null ? "" : Whitespace.trim(href.asString(context)),
            run.invocation().baseOutputUri);
    refuseIfRead(uri, run);
    OutputProperties output = output(context, run);
    FinalResult result =
        new FinalResult(
            run,
            uri,
            uri.equals(run.invocation().baseOutputUri)
                ? Outputs.withCallers(output, run.invocation().output)
                : output);
    return Work.then(
        body.run(
            context.with(Activation.of(context).withAmbient(Activation.OUTPUT, uri)),
            result.receiver()),
        () -> {
          if (!written(run).add(uri) && !(run.invocation().updatesPage && uri.contains("#"))) {
            throw element.error("XTDE1490", "two results have the URI " + XdmError.quote(uri));
          }
          run.resultDocuments().add(result.finish());
          return null;
        });
  }

  /** The source is read before the run begins, so it can be replaced. */
  private static void refuseIfRead(String uri, Transformation run) {
    boolean isSource =
        run.invocation().source instanceof Node source && source.info().documentUri().equals(uri);
    if (run.hasRead(uri) && !isSource) {
      throw new XdmError(
          "XTDE1500", "a result cannot replace " + uri + ", which this run has read");
    }
  }

  private OutputProperties output(Context context, Transformation run) {
    OutputProperties declared = element.compiler().components().output;
    if (format != null) {
      QName name = element.expandOrFail(format.asString(context), "", "XTDE1460");
      declared = Outputs.named(element.compiler(), name);
      if (declared == null) {
        throw new XdmError("XTDE1460", "there is no output definition named " + name);
      }
    }
    OutputProperties output = new OutputProperties().overriddenBy(declared);
    attributes.forEach((name, value) -> set(name, value.asString(context), output, run));
    return output;
  }

  private void set(String name, String value, OutputProperties output, Transformation run) {
    QName method = name.equals("method") ? element.expand(value, "") : null;
    if (method != null && method.is(INTERACTIVE, "replace-content")) {
      output.set("method", "html").set(REPLACES_CONTENT, "yes");
    } else if (method != null && method.is(INTERACTIVE, "append-content")) {
      output.set("method", "html");
    } else {
      String parameter = name.equals("output-version") ? "version" : name;
      Outputs.set(element, parameter, value, output, "XTDE0030", run.resources());
    }
  }
}
