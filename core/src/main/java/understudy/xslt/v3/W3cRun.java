package understudy.xslt.v3;

import java.util.HashSet;
import java.util.Set;
import understudy.expr.Conversions;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.FilteredCopy;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.RunRules;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.SpaceRules;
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

  /** The data model has no white space where the DTD allows no text. */
  @Override
  public Node stripped(Node document, SpaceRules declared) {
    Set<String> textless = new HashSet<>(document.info().textless());
    return declared.applyTo(
        textless.isEmpty()
            ? document
            : FilteredCopy.withoutSpace(document, name -> textless.contains(name.lexical())));
  }

  @Override
  public ResultDocument run(Compiler compiler, Transformation transformation) {
    return new Launch(compiler, transformation).run();
  }
}
