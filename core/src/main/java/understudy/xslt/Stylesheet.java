package understudy.xslt;

import java.util.List;
import understudy.xdm.QName;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.RunRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Global;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;

/** A compiled stylesheet. It can be run any number of times, and keeps nothing from a run. */
public final class Stylesheet {
  /** The principal result, and those of {@code xsl:result-document} and its like. */
  public record Results(ResultDocument principal, List<ResultDocument> secondary) {}

  private final Compiler compiler;

  Stylesheet(Compiler compiler) {
    this.compiler = compiler;
  }

  public Results transform(Invocation invocation) {
    RunRules rules = compiler.dialect().running();
    Transformation transformation =
        new Transformation(
            invocation,
            rules.conversions(),
            rules.contentRules(),
            document -> rules.stripped(document, compiler.components().spaceRules),
            compiler.allGlobals().size());
    return new Results(rules.run(compiler, transformation), transformation.resultDocuments());
  }

  /** Whether the output method is declared by the principal module or one that it includes. */
  public boolean declaresOutputMethodItself() {
    StyleElement source = compiler.components().outputMethodSource;
    return source != null && source.precedence() == compiler.root().precedence();
  }

  /**
   * Expands a name that a caller gives for a parameter, mode or template: {@code local}, {@code
   * {uri}local}, {@code Q{uri}local}, or {@code prefix:local} with a prefix of the outermost
   * element.
   */
  public QName expandName(String written) {
    if (written.indexOf(':') < 0 && written.indexOf('}') < 0) {
      return QName.of(written);
    }
    return compiler
        .root()
        .expandOrFail(written.startsWith("{") ? "Q" + written : written, "", "XTSE0280");
  }

  public boolean hasParameter(QName name) {
    Components.Declared<Global> global = compiler.components().globals.get(name);
    return global != null && global.element().is("param");
  }

  public boolean hasStaticParameter(QName name) {
    Components.Declared<Global> global = compiler.components().globals.get(name);
    return global != null && global.element().is("param") && global.element().flag("static", false);
  }
}
