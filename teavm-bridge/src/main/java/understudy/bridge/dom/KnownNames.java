package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.QName;

/** The names that have been read from DOMs. One transform mostly has those of the last. */
final class KnownNames {
  private static final int MOST_SHARED = 2000;

  private static @Nullable KnownNames ofXml;

  private final StringMap<ElementName> ofElements = StringMap.create();
  private final StringMap<QName> ofAttributes = StringMap.create();
  private int count;

  /** For a new tree. HTML has its own, since there a node's name does not tell its case. */
  static KnownNames shared(boolean isHtml) {
    if (ofXml == null || ofXml.count > MOST_SHARED) {
      ofXml = new KnownNames();
    }
    return isHtml ? new KnownNames() : ofXml;
  }

  ElementName of(DomNode element) {
    String written = element.getNodeName();
    ElementName known = ofElements.get(written);
    // In XHTML's namespace, createElement leaves a prefix in the local name and the parser does
    // not.
    if (known == null
        || !known.name.uri().equals(element.namespace())
        || (known.mayBeUnsplit && !known.name.local().equals(element.getLocalName()))) {
      known = new ElementName(DomNames.of(element));
      ofElements.put(written, known);
      count++;
    }
    return known;
  }

  /** Null unless the name of an attribute means the same whatever is declared around it. */
  @Nullable QName ofPlainAttribute(String written) {
    QName name = ofAttributes.get(written);
    if (name == null && !written.contains(":") && !written.equals("xmlns")) {
      name = QName.of(written);
      ofAttributes.put(written, name);
      count++;
    }
    return name;
  }
}
