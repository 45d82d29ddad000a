package understudy.xslt.compile;

import understudy.expr.Conversions;
import understudy.xdm.tree.ContentRules;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;

/** How a dialect runs a compiled stylesheet. */
public interface RunRules {
  Conversions conversions();

  ContentRules contentRules();

  /** Runs the first template, and returns the principal result. */
  ResultDocument run(Compiler compiler, Transformation transformation);
}
