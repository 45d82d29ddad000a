package understudy.serialize;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;

/** Takes XML as it is to be written: every declaration, and all white space, spelt out. */
public interface Markup {
  default void doctype(String name, @Nullable String publicId, @Nullable String systemId) {}

  void startTag(QName name);

  void namespace(String prefix, String uri);

  void attribute(QName name, String value);

  /**
   * Ends an element that has no content with {@code />}, or with {@code " />"} for old browsers.
   */
  void endEmpty(boolean withSpace);

  void startContent();

  void endTag(QName name);

  void text(String text);

  /** Text that is written as it stands, markup and all. */
  void rawText(String text);

  /** One section; the text does not hold {@code ]]>}. */
  void cdata(String text);

  void comment(String text);

  void processingInstruction(String target, String data);

  /** Writes the bindings in which an element differs from its parent. */
  default void declarations(Namespaces own, Namespaces inherited, boolean withNeedless) {
    if (own != inherited) {
      for (Namespaces link : own.declaredSince(inherited)) {
        // Only the default namespace can be undeclared, and that is needless where there is none.
        boolean isWritten =
            !link.uri().isEmpty()
                || (link.prefix().isEmpty() && (withNeedless || !inherited.uriOf("").isEmpty()));
        if (isWritten && !inherited.repeats(link)) {
          namespace(link.prefix(), link.uri());
        }
      }
    }
  }

  /** Writes text as CDATA, in as many sections as it takes. */
  default void cdataSections(String text) {
    int start = 0;
    for (int end = text.indexOf("]]>"); end >= 0; end = text.indexOf("]]>", start)) {
      cdata(text.substring(start, end + 2));
      start = end + 2;
    }
    cdata(text.substring(start));
  }
}
