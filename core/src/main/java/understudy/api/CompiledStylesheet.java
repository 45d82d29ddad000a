package understudy.api;

import java.util.ArrayList;
import java.util.List;
import understudy.serialize.Output;
import understudy.xdm.QName;
import understudy.xslt.Stylesheet;
import understudy.xslt.run.Invocation;

/** A stylesheet, with the processor that compiled it. Any job can run it, any number of times. */
public final class CompiledStylesheet {
  final XsltImplementation implementation;
  final Stylesheet stylesheet;

  CompiledStylesheet(XsltImplementation implementation, Stylesheet stylesheet) {
    this.implementation = implementation;
    this.stylesheet = stylesheet;
  }

  /** Reads the name of a parameter, a mode or a template, as a caller writes it. */
  public QName expandName(String written) {
    return stylesheet.expandName(written);
  }

  public boolean declaresParameter(QName name) {
    return stylesheet.hasParameter(name);
  }

  /**
   * The principal result alone, as a browser wants it.
   *
   * @param prefersHtml whether the method is html unless the stylesheet declares one
   */
  public Output render(Invocation invocation, boolean prefersHtml) {
    return implementation.output(
        stylesheet.transform(invocation).principal(),
        prefersHtml && !stylesheet.declaresOutputMethodItself());
  }

  /** The principal result, then the others. */
  public List<Result> run(Invocation invocation) {
    Stylesheet.Results made = stylesheet.transform(invocation);
    List<Result> results = new ArrayList<>();
    results.add(new Result(made.principal(), this));
    made.secondary().forEach(document -> results.add(new Result(document, this)));
    return results;
  }
}
