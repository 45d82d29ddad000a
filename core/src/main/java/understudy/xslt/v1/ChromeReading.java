package understudy.xslt.v1;

import java.util.List;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.ReadingRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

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
    if (element.is("choose")) {
      endBranches(element.content());
    } else if (element.is("template")) {
      dropTextBeforeParameters(element.content());
    }
  }

  /** The first thing after the run of {@code xsl:when} is the last that is looked at. */
  private static void endBranches(List<StyleNode> content) {
    for (int i = 1; i < content.size(); i++) {
      if (is(content.get(i - 1), "when") && !is(content.get(i), "when")) {
        while (content.size() > i + 1) {
          content.remove(i + 1);
        }
      }
    }
  }

  private static void dropTextBeforeParameters(List<StyleNode> content) {
    for (int i = 0, parameters = 0; i < content.size(); i++) {
      if (is(content.get(i), "param")) {
        for (; i > parameters; i--) {
          content.remove(parameters);
        }
        parameters++;
      } else if (content.get(i) instanceof StyleElement) {
        return;
      }
    }
  }

  private static boolean is(StyleNode node, String local) {
    return node instanceof StyleElement element && element.is(local);
  }

  @Override
  public void declared(Compiler compiler) {
    compiler.components().spaceRules.letFirstNameWin();
  }

  @Override
  public boolean isYes(String flag) {
    return flag.equals("yes");
  }

  /** Only the prefix is checked, so that {@code mode="#all"} is just an unusual name. */
  @Override
  public QName name(StyleElement element, String written) {
    String prefix = QName.prefixOf(written);
    String uri = prefix.isEmpty() ? "" : element.namespaceUri(prefix);
    if (uri == null) {
      throw element.error(
          "XTSE0280", "the prefix of " + XdmError.quote(written) + " is not declared");
    }
    return QName.of(uri, written);
  }
}
