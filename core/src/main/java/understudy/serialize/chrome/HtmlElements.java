package understudy.serialize.chrome;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.FirstNode;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** What libxml2 knows of HTML's elements and attributes, which is mostly HTML 4. */
final class HtmlElements {
  static final int BLOCK = 1;
  static final int VOID = 2;
  static final int RAW_TEXT = 4;
  static final int BOOLEAN = 8;
  static final int URI = 16;

  private static final StringMap<Integer> ELEMENTS = StringMap.create();
  private static final StringMap<Integer> ATTRIBUTES = StringMap.create();

  static {
    add(
        ELEMENTS,
        BLOCK,
        "address blockquote body caption center colgroup dd dir div dl dt fieldset form frameset h1 h2 h3 h4 h5 h6"
            + " head html legend li menu noscript ol optgroup option p pre table tbody td tfoot th thead title tr ul");
    add(
        ELEMENTS,
        BLOCK | VOID,
        "area base bgsound col frame hr isindex keygen link meta param source track wbr");
    add(ELEMENTS, BLOCK | RAW_TEXT, "noembed noframes plaintext style");
    add(ELEMENTS, VOID, "basefont br embed img input");
    add(ELEMENTS, RAW_TEXT, "iframe script xmp");
    add(
        ATTRIBUTES,
        BOOLEAN,
        "checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected");
    add(ATTRIBUTES, URI, "action href src");
  }

  private HtmlElements() {}

  private static void add(StringMap<Integer> table, int traits, String names) {
    for (String name : Whitespace.tokens(names)) {
      table.put(name, traits);
    }
  }

  static String lowerCase(QName name) {
    return XmlChars.asciiLowerCase(name.local());
  }

  /** An element in a namespace has no traits, even in XHTML's. */
  static int ofElement(QName name) {
    return name.uri().isEmpty() ? find(ELEMENTS, name) : 0;
  }

  static int ofAttribute(QName name) {
    return find(ATTRIBUTES, name);
  }

  private static int find(StringMap<Integer> table, QName name) {
    Integer traits = table.get(lowerCase(name));
    return traits == null ? 0 : traits;
  }

  /** Compares the local name alone, in any case. */
  static boolean isNamed(Node node, String lowerCaseName) {
    QName name = node.name();
    return name != null && HtmlName.of(name).lowerCase.equals(lowerCaseName);
  }

  static @Nullable Node attribute(Node element, String lowerCaseName) {
    FirstNode found = new FirstNode();
    element.walkAttributes(
        NodeTest.ANY,
        attribute ->
            !isNamed(attribute, lowerCaseName)
                || !attribute.requireName().uri().isEmpty()
                || found.accept(attribute));
    return found.node();
  }

  static boolean declaresContentType(Node meta) {
    Node header = attribute(meta, "http-equiv");
    return header != null && XmlChars.asciiLowerCase(header.stringValue()).equals("content-type");
  }
}
