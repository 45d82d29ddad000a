package understudy.xslt.v3;

import understudy.expr.Conversions;
import understudy.xdm.Numeric;
import understudy.xdm.tree.ContentRules;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.RunRules;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;

/** Runs an XSLT 3.0 stylesheet. */
final class W3cRun implements RunRules {
  private static final Conversions CONVERSIONS =
      new Conversions() {
        @Override
        public String numberToString(Numeric number) {
          return number.stringValue();
        }
      };

  @Override
  public Conversions conversions() {
    return CONVERSIONS;
  }

  @Override
  public ContentRules contentRules() {
    return ContentRules.XSLT;
  }

  @Override
  public ResultDocument run(Compiler compiler, Transformation transformation) {
    return new Launch(compiler, transformation).run();
  }
}
