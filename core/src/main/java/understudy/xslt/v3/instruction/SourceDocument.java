package understudy.xslt.v3.instruction;

import java.util.Set;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.functions.text.StandIns;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.v3.declaration.Accumulators;

/** {@code xsl:source-document}. The document is read whole, whether or not it is streamable. */
public final class SourceDocument {
  private SourceDocument() {}

  public static void compile(StyleElement element, BlockBuilder block) {
    Expr href = element.valueTemplate("href");
    Set<QName> accumulators = Accumulators.namesUsedBy(element);
    block.add(
        element,
        new ForEach(
            context -> load(href.asString(context), element, accumulators, context),
            element.body()));
  }

  static Node load(String href, StyleElement element, Set<QName> accumulators, Context context) {
    int hash = href.indexOf('#');
    String uri = BaseUri.resolve(hash < 0 ? href : href.substring(0, hash), element.baseUri());
    Environment environment = context.environment();
    Node document =
        (Node)
            StandIns.load(
                environment, element, () -> environment.document(uri), StandIns::blankDocument);
    if (element.flag("streamable", false) || element.attribute("use-accumulators") != null) {
      Accumulators.restrict(document, accumulators, context.environment());
    }
    Node node = hash < 0 ? document : document.elementWithId(href.substring(hash + 1));
    if (node == null) {
      throw new XdmError(
          "XTDE1160", "no element has the ID that " + XdmError.quote(href) + " names");
    }
    return node;
  }
}
