package understudy.serialize.w3c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.serialize.MarkupText;
import understudy.serialize.TreeWriter;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.JsonText;

/** The XML output method (§5), and what HTML and XHTML share with it. */
class XmlWriter extends TreeWriter<XmlWriter.Open> {
  private static final QName XML_SPACE = new QName("xml", Uris.XML, "space");
  private static final String INDENT = "   ";

  /** An element, or the document, whose content is being written. */
  static final class Open extends TreeWriter.Frame {
    final int depth;
    Namespaces declared = Namespaces.NONE;

    /** Whether white space may be added anywhere inside. */
    boolean mayIndent;

    /** Whether each child gets a line of its own. */
    boolean indents;

    boolean hasWritten;

    Open(Node node, int depth) {
      super(node);
      this.depth = depth;
    }
  }

  final Parameters parameters;
  final Characters out;
  private final List<QName> cdataElements;
  private final List<QName> unindented;
  private boolean hasElement;

  XmlWriter(Parameters parameters, Characters out) {
    this.parameters = parameters;
    this.out = out;
    this.cdataElements = parameters.properties().names("cdata-section-elements");
    this.unindented = parameters.properties().names("suppress-indentation");
  }

  final void write(Node document) {
    Open top = new Open(document, 0);
    top.hasWritten = prolog(document);
    top.mayIndent = parameters.isSet("indent", indentsByDefault()) && !isMixed(document);
    top.indents = top.mayIndent && !hasInlineChild(document);
    writeChildren(top);
  }

  boolean indentsByDefault() {
    return false;
  }

  /** Checks the parameters, and returns whether it wrote a declaration. */
  boolean prolog(Node document) {
    String version = parameters.get("version", "1.0");
    Boolean standalone = Parameters.truth(parameters.get("standalone", "omit"));
    boolean hasDoctype = parameters.identifier("doctype-system") != null;
    boolean omits = parameters.isSet("omit-xml-declaration", false);
    if (!version.equals("1.0") && !version.equals("1.1")) {
      throw new XdmError("SESU0013", "there is no version " + XdmError.quote(version) + " of XML");
    }
    if ((hasDoctype || standalone != null) && !isWellFormed(document)) {
      throw new XdmError(
          "SEPM0004", "only a single element can have a document type, or stand alone");
    }
    if (omits && (standalone != null || (hasDoctype && version.equals("1.1")))) {
      throw new XdmError("SEPM0009", "'standalone' and 'version' need the XML declaration");
    }
    if (parameters.isSet("undeclare-prefixes", false) && version.equals("1.0")) {
      throw new XdmError("SEPM0010", "prefixes cannot be undeclared in XML 1.0");
    }
    if (!omits) {
      out.markup("<?xml version=\"" + version + "\" encoding=\"" + parameters.encoding() + "\"");
      out.markup(
          standalone == null ? "?>" : " standalone=\"" + (standalone ? "yes" : "no") + "\"?>");
    }
    return !omits;
  }

  private static boolean isWellFormed(Node document) {
    ItemBuffer elements = new ItemBuffer();
    document.walkChildren(NodeTest.of(NodeKind.ELEMENT), elements);
    return elements.size() <= 1 && document.walkChildren(NodeTest.of(NodeKind.TEXT), text -> false);
  }

  /** The declaration that goes before the first element; the empty string for none. */
  String doctype(QName root) {
    return parameters.identifier("doctype-system") == null ? "" : doctypeNamed(root.lexical());
  }

  final String doctypeNamed(String name) {
    MarkupText text = new MarkupText();
    text.doctype(
        name, parameters.identifier("doctype-public"), parameters.identifier("doctype-system"));
    return text.text();
  }

  @Override
  protected final @Nullable Open open(Node node, Open parent) {
    if (isLeftOut(node, parent) || (parent.indents && node.kind() == NodeKind.TEXT)) {
      return null;
    }
    startChild(parent);
    switch (node.kind()) {
      case ELEMENT -> {
        return element(node, parent);
      }
      case TEXT -> text(node, parent.node.name());
      case COMMENT -> out.markup("<!--").plain(node.stringValue()).markup("-->");
      default -> {
        String data = node.stringValue();
        out.markup("<?")
            .plain(node.requireName().local())
            .plain(data.isEmpty() ? "" : " " + data)
            .markup(instructionEnd(data));
      }
    }
    return null;
  }

  final void startChild(Open parent) {
    if (parent.indents && (parent.hasWritten || parent.depth > 0)) {
      out.markup("\n" + INDENT.repeat(parent.depth));
    }
    parent.hasWritten = true;
  }

  private @Nullable Open element(Node element, Open parent) {
    QName name = writtenName(element.requireName());
    String doctype = hasElement ? "" : doctype(name);
    hasElement = true;
    out.plain(doctype).markup(doctype.isEmpty() ? "<" : "\n<").plain(name.lexical());
    Open open = new Open(element, parent.depth + 1);
    open.declared = declareNamespaces(element, name, parent);
    element.walkAttributes(NodeTest.ANY, attribute -> attribute(attribute, element));
    open.mayIndent =
        parent.mayIndent
            && !keepsSpace(element.requireName(), unindented)
            && !"preserve".equals(element.attributeValue(XML_SPACE))
            && !isMixed(element);
    open.indents =
        open.mayIndent
            && !hasInlineChild(element)
            && !element.walkChildren(NodeTest.ANY, child -> child.kind() == NodeKind.TEXT);
    return endStartTag(open) ? open : null;
  }

  /** Returns whether content and an end tag are to follow. */
  boolean endStartTag(Open open) {
    out.markup(open.next == null ? "/>" : ">");
    return open.next != null;
  }

  @Override
  protected final void close(Open open, Open parent) {
    out.markup(open.indents ? "\n" + INDENT.repeat(parent.depth) : "");
    endTag(open.node.requireName());
  }

  void endTag(QName element) {
    out.markup("</").plain(writtenName(element).lexical()).markup(">");
  }

  private Namespaces declareNamespaces(Node element, QName name, Open parent) {
    Namespaces own = element.namespaces();
    Namespaces declared = parent.declared;
    if (own != parent.node.namespaces()) {
      for (Namespaces link : own.inScope()) {
        if (!link.prefix().equals(name.prefix()) && keepsBinding(link)) {
          declared = declare(link.prefix(), link.uri(), declared);
        } else if (link.prefix().equals(name.prefix())) {
          declared = declare(name.prefix(), name.uri(), declared);
        }
      }
      if (own.uriOf("").isEmpty() && !name.prefix().isEmpty()) {
        declared = declare("", "", declared);
      }
      if (parameters.isSet("undeclare-prefixes", false)) {
        for (Namespaces link : declared.inScope()) {
          declared =
              own.uriOf(link.prefix()).isEmpty() ? declare(link.prefix(), "", declared) : declared;
        }
      }
    }
    ItemBuffer attributes = new ItemBuffer();
    element.walkAttributes(NodeTest.ANY, attributes);
    for (int i = 0; i < attributes.size(); i++) {
      QName attribute = ((Node) attributes.get(i)).requireName();
      declared =
          attribute.prefix().isEmpty()
              ? declared
              : declare(attribute.prefix(), attribute.uri(), declared);
    }
    return declare(name.prefix(), name.uri(), declared);
  }

  private Namespaces declare(String prefix, String uri, Namespaces declared) {
    if (declared.uriOf(prefix).equals(uri)) {
      return declared;
    }
    out.plain(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix)
        .markup("=\"")
        .unmapped(uri, XmlWriter::inAttribute)
        .markup("\"");
    return declared.with(prefix, uri);
  }

  /** Writes an attribute, with the space before it. Returns true, as a sink of nodes does. */
  boolean attribute(Node attribute, Node element) {
    out.markup(" ")
        .plain(attribute.requireName().lexical())
        .markup("=\"")
        .mapped(attribute.stringValue(), XmlWriter::inAttribute)
        .markup("\"");
    return true;
  }

  void text(Node text, @Nullable QName parent) {
    if (text.isRawText()) {
      out.unmapped(
          text.stringValue(), (c, isEncodable) -> isEncodable ? null : Characters.reference(c));
    } else if (parent != null && cdataElements.contains(parent)) {
      Characters section = new Characters(parameters);
      section.unmapped(
          text.stringValue().replace("]]>", "]]]]><![CDATA[>"),
          (c, isEncodable) -> isEncodable ? null : "]]>" + Characters.reference(c) + "<![CDATA[");
      out.markup(("<![CDATA[" + section.text() + "]]>").replace("<![CDATA[]]>", ""));
    } else {
      out.mapped(text.stringValue(), XmlWriter::inText);
    }
  }

  static @Nullable String inText(int c, boolean isEncodable) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\n', '\t' -> null;
      default ->
          !isEncodable || JsonText.isControl(c) || c == 0x2028 ? Characters.reference(c) : null;
    };
  }

  static @Nullable String inAttribute(int c, boolean isEncodable) {
    return c == '"'
        ? "&#34;"
        : c == '\n' || c == '\t' ? Characters.reference(c) : inText(c, isEncodable);
  }

  private static boolean isMixed(Node parent) {
    return !parent.walkChildren(
        NodeTest.of(NodeKind.TEXT), text -> Whitespace.isBlank(text.stringValue()));
  }

  boolean hasInlineChild(Node parent) {
    return false;
  }

  boolean keepsSpace(QName element, List<QName> suppressed) {
    return suppressed.contains(element);
  }

  boolean isLeftOut(Node node, Open parent) {
    return false;
  }

  boolean keepsBinding(Namespaces binding) {
    return true;
  }

  QName writtenName(QName element) {
    return element;
  }

  String instructionEnd(String data) {
    return "?>";
  }
}
