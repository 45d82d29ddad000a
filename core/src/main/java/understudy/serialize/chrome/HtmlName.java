package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;
import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.xdm.QName;

/** How the html method writes a name, as that of an element or of an attribute. */
public final class HtmlName {
  /**
   * Scripts and policies give a meaning to how the others are set. Case could hide a repetition.
   */
  private static final TextPattern PLAIN_ATTRIBUTE =
      TextHost.HOST.pattern("^(?!on|(is|nonce)$)[a-z][-a-z0-9_]*$");

  public static final HtmlName TBODY = of(QName.of("tbody"));

  public final String lowerCase;
  public final boolean isVoid;

  /** Null unless it names an element of {@link PlainHtml}. */
  public final @Nullable HtmlRole role;

  final boolean isPlainAttribute;
  final String startTag;
  final String bareStartTag;
  final String endTag;
  final String bareAttribute;
  final int elementTraits;
  final int attributeTraits;

  /** libxml2 means {@code p}, {@code pre} and {@code param}, but looks only at the first letter. */
  final boolean keepsLines;

  private HtmlName(QName name) {
    this.lowerCase = HtmlElements.lowerCase(name);
    this.startTag = "<" + name.lexical();
    this.bareStartTag = startTag + ">";
    this.endTag = "</" + name.lexical() + ">";
    this.bareAttribute = " " + name.lexical();
    this.elementTraits = HtmlElements.ofElement(name);
    this.attributeTraits = HtmlElements.ofAttribute(name);
    this.isVoid = (elementTraits & HtmlElements.VOID) != 0;
    this.role = name.uri().isEmpty() ? HtmlRole.of(lowerCase, elementTraits) : null;
    this.isPlainAttribute = PLAIN_ATTRIBUTE.isFoundIn(name.lexical());
    this.keepsLines = name.local().startsWith("p");
  }

  static HtmlName of(QName name) {
    if (name.spelling == null) {
      name.spelling = new HtmlName(name);
    }
    return (HtmlName) name.spelling;
  }
}
