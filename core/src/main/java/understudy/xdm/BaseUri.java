package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import understudy.host.UrlHost;

/** Finds a node's base URI, by XML Base. */
public final class BaseUri {
  private static final QName XML_BASE = new QName("xml", Uris.XML, "base");

  private BaseUri() {}

  /** The empty string if it is unknown. */
  public static String of(Node node) {
    List<String> references = new ArrayList<>();
    String base = null;
    for (Node step = node; step != null && base == null; step = step.parent()) {
      String reference = step.attributeValue(XML_BASE);
      if (reference != null) {
        references.add(reference);
      }
      base = step.entityUri();
    }
    if (base == null) {
      base = node.info().baseUri();
    }
    for (int i = references.size() - 1; i >= 0; i--) {
      base = resolve(references.get(i), base);
    }
    return base;
  }

  /** A reference that cannot be made absolute stays as it is, for a loader to make sense of. */
  public static String resolve(String reference, String base) {
    String absolute = UrlHost.HOST.resolve(reference, base);
    return absolute != null ? absolute : reference.isEmpty() ? base : reference;
  }
}
