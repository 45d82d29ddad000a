package understudy.xslt.v1;

import understudy.xdm.QName;
import understudy.xslt.compile.ReadingRules;
import understudy.xslt.compile.StyleElement;

/** How Chrome reads a stylesheet. */
final class ChromeReading implements ReadingRules {
  private final ChromeNamespaces namespaces;

  ChromeReading(ChromeNamespaces namespaces) {
    this.namespaces = namespaces;
  }

  @Override
  public boolean joinsTextAcrossComments() {
    return false;
  }

  @Override
  public boolean admit(StyleElement element) {
    namespaces.note(element);
    return true;
  }

  @Override
  public boolean canWait(StyleElement declaration) {
    return declaration.is("template") && SoundTemplates.isSound(declaration);
  }

  @Override
  public void check(StyleElement element) {
    ChromeChecks.check(element);
  }

  @Override
  public boolean isYes(String flag) {
    return flag.equals("yes");
  }

  /** Only the prefix is checked, so that {@code mode="#all"} is just an unusual name. */
  @Override
  public QName name(StyleElement element, String written) {
    return written.indexOf(':') < 0
        ? QName.of(written)
        : element.expandOrFail(written, "", "XTSE0280");
  }
}
