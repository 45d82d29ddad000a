package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XmlChars;

/** A name without a prefix, as a page means it: in no namespace, or HTML's in any case. */
public final class HtmlNameTest extends NodeTest {
  private final String local;
  private final String lowerCase;

  public HtmlNameTest(String local) {
    super(NodeKind.ELEMENT, null);
    this.local = local;
    this.lowerCase = XmlChars.asciiLowerCase(local);
  }

  /** The local name that every element which passes a test has, if there is one. */
  static @Nullable String localNameOf(NodeTest test) {
    if (test instanceof HtmlNameTest html) {
      return html.local.equals(html.lowerCase) ? html.local : null;
    }
    QName name = test.name();
    return name == null ? null : name.local();
  }

  /** The name as it is written, if a test is for an element in no namespace. */
  public static @Nullable String writtenIn(NodeTest test) {
    return test instanceof HtmlNameTest html ? html.local : null;
  }

  @Override
  public boolean matches(NodeKind kind, @Nullable QName name) {
    if (kind != NodeKind.ELEMENT || name == null) {
      return false;
    }
    return name.uri().isEmpty() ? name.local().equals(local) : name.is(Uris.XHTML, lowerCase);
  }
}
