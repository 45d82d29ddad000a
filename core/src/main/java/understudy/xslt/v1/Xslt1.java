package understudy.xslt.v1;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import understudy.exslt.Exslt;
import understudy.functions.core.CoreFunctions;
import understudy.xslt.XsltEngine;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.syntax.ControlSyntax;
import understudy.xslt.syntax.DeclarationSyntax;
import understudy.xslt.syntax.NodeSyntax;
import understudy.xslt.syntax.XsltFunctions;

/** Assembles the XSLT 1.0 processor that stands in for Chrome's. */
public final class Xslt1 {
  private Xslt1() {}

  /** A new engine. Extensions can be added to its vocabulary. */
  public static XsltEngine engine() {
    return engine(null);
  }

  /**
   * {@code defaultOrder} sorts the text of an {@code xsl:sort} that asks for no language or case
   * order.
   */
  public static XsltEngine engine(@Nullable Comparator<String> defaultOrder) {
    Vocabulary vocabulary =
        new Vocabulary(
            CoreFunctions.xpath1()
                .with(XsltFunctions::register)
                .with(Xslt1Functions::register)
                .with(Exslt::registerBrowserSubset));
    ControlSyntax.register(vocabulary);
    NodeSyntax.register(vocabulary);
    DeclarationSyntax.register(vocabulary);
    Xslt1Instructions.register(vocabulary);
    Xslt1Declarations.register(vocabulary);
    return new XsltEngine(vocabulary, () -> ChromeDialect.create(defaultOrder));
  }
}
