package understudy.xslt.compile;

import understudy.expr.Conversions;
import understudy.xdm.Node;
import understudy.xdm.tree.ContentRules;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.SpaceRules;
import understudy.xslt.run.Transformation;

/** How a dialect runs a compiled stylesheet. */
public interface RunRules {
  Conversions conversions();

  ContentRules contentRules();

  /** What becomes of a source document before expressions see it. */
  default Node stripped(Node document, SpaceRules declared) {
    return declared.applyTo(document);
  }

  /** Runs the first template, and returns the principal result. */
  ResultDocument run(Compiler compiler, Transformation transformation);
}
