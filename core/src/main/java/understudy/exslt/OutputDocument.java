package understudy.exslt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.serialize.OutputProperties;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.tree.TreeBuilder;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.ValueTemplates;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.syntax.DeclarationSyntax;

/**
 * {@code exsl:document}. As in libxslt, it takes nothing from {@code xsl:output}, and a second
 * document of one address replaces the first.
 */
record OutputDocument(
    StyleElement element, Expr href, Map<String, Expr> properties, Instruction body)
    implements Instruction {
  private static final String CDATA = "cdata-section-elements";
  private static final String PROPERTIES =
      "method version encoding omit-xml-declaration standalone doctype-public doctype-system indent media-type "
          + CDATA;

  /** The key, among the ambient values, of the address that is being written. */
  private static final Object ADDRESS = new Object();

  private static final Memo<Set<String>> WRITTEN = new Memo<>(HashSet::new);

  static void register(Vocabulary vocabulary) {
    vocabulary.instruction(
        new QName("exsl", Uris.EXSLT_COMMON, "document"), OutputDocument::compile);
    // The XSLT 1.1 draft's name for it.
    vocabulary.instruction("document", OutputDocument::compile);
  }

  private static void compile(StyleElement element, BlockBuilder block) {
    Map<String, Expr> properties = new HashMap<>();
    for (String name : Whitespace.tokens("href " + PROPERTIES)) {
      String value = element.node().attributeValue(QName.of(name));
      if (value != null) {
        properties.put(name, ValueTemplates.parse(value, element));
      }
    }
    Expr href = properties.remove("href");
    if (href == null) {
      throw element.error("XTSE0010", element.name().lexical() + " needs the attribute 'href'");
    }
    block.add(element, new OutputDocument(element, href, properties, element.body()));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Transformation transformation = Transformation.of(context);
    Activation activation = Activation.of(context);
    String outer = Bindings.find(activation.ambient(), ADDRESS);
    String uri =
        BaseUri.resolve(
            href.asString(context),
            outer != null ? outer : transformation.invocation().baseOutputUri);
    OutputProperties output = output(context);
    TreeBuilder tree = transformation.newDocument(TreeInfo.UNKNOWN);
    return Work.then(
        body.run(context.with(activation.withAmbient(ADDRESS, uri)), tree),
        () -> {
          keep(new ResultDocument(uri, tree.finish(), output), transformation);
          return null;
        });
  }

  private static void keep(ResultDocument document, Transformation transformation) {
    Set<String> written = transformation.memo(WRITTEN);
    if (!written.add(document.uri())) {
      transformation.resultDocuments().removeIf(earlier -> earlier.uri().equals(document.uri()));
    }
    transformation.resultDocuments().add(document);
  }

  private OutputProperties output(Context context) {
    OutputProperties output = new OutputProperties();
    properties.forEach(
        (name, template) -> {
          String value = template.asString(context);
          if (name.equals(CDATA)) {
            DeclarationSyntax.addNames(element, CDATA, value, output);
          } else {
            output.set(name, value);
          }
        });
    return output;
  }
}
