package understudy.serialize.chrome;

import understudy.xdm.QName;

/** How the html method writes a name, as that of an element or of an attribute. */
final class HtmlName {
  final String lowerCase;
  final String startTag;
  final String bareStartTag;
  final String endTag;
  final String beforeValue;
  final int elementTraits;
  final int attributeTraits;

  /** libxml2 means {@code p}, {@code pre} and {@code param}, but looks only at the first letter. */
  final boolean keepsLines;

  private HtmlName(QName name) {
    this.lowerCase = HtmlElements.lowerCase(name);
    this.startTag = "<" + name.lexical();
    this.bareStartTag = startTag + ">";
    this.endTag = "</" + name.lexical() + ">";
    this.beforeValue = " " + name.lexical() + "=\"";
    this.elementTraits = HtmlElements.ofElement(name);
    this.attributeTraits = HtmlElements.ofAttribute(name);
    this.keepsLines = name.local().startsWith("p");
  }

  static HtmlName of(QName name) {
    if (name.spelling == null) {
      name.spelling = new HtmlName(name);
    }
    return (HtmlName) name.spelling;
  }
}
