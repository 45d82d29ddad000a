package understudy.xslt;

import java.util.ArrayList;
import java.util.function.Supplier;
import understudy.xdm.Node;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Dialect;
import understudy.xslt.compile.Vocabulary;

/** An XSLT processor: a vocabulary in a dialect. */
public record XsltEngine(Vocabulary vocabulary, Supplier<Dialect> dialects) {
  /** The node is the stylesheet's outermost element, or its document. */
  public Stylesheet compile(Node stylesheet, CompileOptions options) {
    Compiler compiler = new Compiler(vocabulary, dialects.get(), options, new ArrayList<>());
    compiler.compile(stylesheet);
    return new Stylesheet(compiler);
  }
}
