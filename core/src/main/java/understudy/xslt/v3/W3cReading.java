package understudy.xslt.v3;

import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.ReadingRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.v3.check.AttributeChecks;
import understudy.xslt.v3.check.Validator;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.declaration.Modes;
import understudy.xslt.v3.packages.Manifest;

/** Reads a stylesheet through the static phase, and checks it against the syntax of XSLT 3.0. */
final class W3cReading implements ReadingRules {
  private final Validator validator = new Validator();

  @Override
  public boolean joinsTextAcrossComments() {
    return true;
  }

  @Override
  public boolean admit(StyleElement element) {
    boolean isOfLaterVersion =
        validator.meet(element)
            && element.declaration() == element
            && AttributeChecks.isForwardsCompatible(element);
    boolean isAdmitted = !isOfLaterVersion && StaticPhase.of(element.compiler()).admit(element);
    if (!isAdmitted && element.parent() == null) {
      // On the outermost element, use-when takes away only the content.
      validator.check(element);
    }
    return isAdmitted;
  }

  @Override
  public void check(StyleElement element) {
    validator.check(element);
    if (element.attribute("default-collation") != null) {
      element.defaultCollation();
    }
    StaticPhase.of(element.compiler()).note(element);
  }

  @Override
  public void declared(Compiler compiler) {
    StaticPhase.of(compiler).end();
    Manifest.of(compiler).link(compiler, W3cDialect::create);
    if (compiler.root().attribute("default-mode") != null) {
      Modes.resolve(compiler.root(), "#default");
    }
    compiler.afterDefinitions(() -> Modes.completeUndeclared(compiler));
  }

  @Override
  public boolean isYes(String flag) {
    return flag.equals("yes") || flag.equals("true") || flag.equals("1");
  }

  @Override
  public QName name(StyleElement element, String written) {
    return element.expandOrFail(
        written, "", XmlChars.isQName(Whitespace.trim(written)) ? "XTSE0280" : "XTSE0020");
  }
}
