package understudy.serialize.w3c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.TextHost;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Utf8;

/** The HTML and XHTML output methods (§6, §7). */
final class HtmlWriter extends XmlWriter {
  private final boolean isXhtml;
  private final boolean isHtml5;
  private final boolean addsContentType;

  /** How many scripts and styles are open. Nothing within one is escaped. */
  private int rawDepth;

  HtmlWriter(Parameters parameters, Characters out, boolean isXhtml) {
    super(parameters, out);
    String version = parameters.get("html-version", isXhtml ? "4" : parameters.get("version", "5"));
    double number = Casts.number(StringValue.of(version));
    if (!(number >= 1 && number < 6)) {
      throw new XdmError("SESU0013", "there is no version " + XdmError.quote(version) + " of HTML");
    }
    this.isXhtml = isXhtml;
    this.isHtml5 = number >= 5;
    this.addsContentType = parameters.isSet("include-content-type", true);
  }

  /** The name in lower case if it is that of an HTML element; otherwise the empty string. */
  private String html(@Nullable QName name) {
    boolean isHtml =
        name != null
            && (name.uri().isEmpty()
                ? !isXhtml || isHtml5
                : name.uri().equals(Uris.XHTML) && (isXhtml || isHtml5));
    return name != null && isHtml ? XmlChars.asciiLowerCase(name.local()) : "";
  }

  private boolean isVoid(QName name) {
    return (isHtml5 ? HtmlNames.VOID_IN_5 : HtmlNames.EMPTY_IN_4).contains(html(name));
  }

  @Override
  boolean indentsByDefault() {
    return true;
  }

  @Override
  boolean prolog(Node document) {
    return isXhtml && super.prolog(document);
  }

  @Override
  String doctype(QName root) {
    boolean hasSystemId = parameters.identifier("doctype-system") != null;
    if (hasSystemId || (!isXhtml && parameters.identifier("doctype-public") != null)) {
      return doctypeNamed(isXhtml ? root.lexical() : "html");
    }
    return isHtml5 && html(root).equals("html")
        ? "<!DOCTYPE " + (isXhtml ? root.local() : "html") + ">"
        : "";
  }

  /** HTML5 knows these three vocabularies only without prefixes. */
  private boolean losesPrefix(String uri) {
    return isHtml5 && (uri.equals(Uris.XHTML) || uri.equals(Uris.SVG) || uri.equals(Uris.MATHML));
  }

  @Override
  QName writtenName(QName element) {
    return !element.prefix().isEmpty() && losesPrefix(element.uri())
        ? element.withPrefix("")
        : element;
  }

  @Override
  boolean keepsBinding(Namespaces binding) {
    return binding.prefix().isEmpty() || !losesPrefix(binding.uri());
  }

  @Override
  boolean endStartTag(Open open) {
    QName name = open.node.requireName();
    if (!isXhtml && html(name).isEmpty()) {
      return super.endStartTag(open);
    }
    if (isXhtml && open.next == null && isVoid(name)) {
      out.markup(" />");
      return false;
    }
    out.markup(">");
    rawDepth += isRaw(name) ? 1 : 0;
    if (addsContentType && html(name).equals("head")) {
      startChild(open);
      String prefix = writtenName(name).prefix();
      String type =
          parameters.get("media-type", "text/html") + "; charset=" + parameters.encoding();
      out.markup(
          "<"
              + (prefix.isEmpty() ? "" : prefix + ":")
              + "meta http-equiv=\"Content-Type\" content=\"");
      out.mapped(type, XmlWriter::inAttribute).markup(isXhtml ? "\" />" : "\">");
    }
    return true;
  }

  @Override
  void endTag(QName element) {
    rawDepth -= isRaw(element) ? 1 : 0;
    if (isXhtml || !isVoid(element)) {
      super.endTag(element);
    }
  }

  private boolean isRaw(QName element) {
    return !isXhtml && HtmlNames.RAW_TEXT.contains(html(element));
  }

  /** The declaration of the content type that is added replaces any that was there. */
  @Override
  boolean isLeftOut(Node node, Open parent) {
    return addsContentType
        && node.kind() == NodeKind.ELEMENT
        && html(node.name()).equals("meta")
        && html(parent.node.name()).equals("head")
        && !node.walkAttributes(NodeTest.ANY, attribute -> !declaresEncoding(attribute));
  }

  private static boolean declaresEncoding(Node attribute) {
    String name = lowerCaseName(attribute);
    return name.equals("charset")
        || (name.equals("http-equiv")
            && XmlChars.asciiLowerCase(Whitespace.trim(attribute.stringValue()))
                .equals("content-type"));
  }

  private static String lowerCaseName(Node attribute) {
    return XmlChars.asciiLowerCase(attribute.requireName().lexical());
  }

  @Override
  boolean attribute(Node attribute, Node element) {
    String owner = html(element.name());
    if (owner.isEmpty()) {
      return super.attribute(attribute, element);
    }
    String name = lowerCaseName(attribute);
    String value = attribute.stringValue();
    out.markup(" ").plain(attribute.requireName().lexical());
    if (!isXhtml
        && HtmlNames.BOOLEAN_ATTRIBUTES.contains(name)
        && XmlChars.asciiLowerCase(value).equals(name)) {
      return true;
    }
    out.markup("=\"");
    if (rawDepth > 0) {
      out.mapped(value, Characters.UNESCAPED).markup("\"");
      return true;
    }
    boolean isUri =
        HtmlNames.URI_ATTRIBUTES.contains(owner + "@" + name)
            && parameters.isSet("escape-uri-attributes", true);
    value(
        isUri ? Utf8.percentEncode(TextHost.HOST.normalize(value, "NFC"), c -> true) : value,
        !isUri);
    out.markup("\"");
    return true;
  }

  /** In HTML, an ampersand before a brace begins a script macro, and stays as it is. */
  private void value(String value, boolean isMapped) {
    int start = 0;
    while (start < value.length()) {
      int macro = isXhtml ? -1 : value.indexOf("&{", start);
      String part = value.substring(start, macro < 0 ? value.length() : macro);
      Characters.Escaping escaping = isXhtml ? XmlWriter::inAttribute : this::inHtmlAttribute;
      (isMapped ? out.mapped(part, escaping) : out.unmapped(part, escaping))
          .markup(macro < 0 ? "" : "&");
      start += part.length() + 1;
    }
  }

  private @Nullable String inHtmlAttribute(int c, boolean isEncodable) {
    return c == '<' || c == '>' ? null : c == '"' ? "&#34;" : inHtmlText(c, isEncodable);
  }

  private @Nullable String inHtmlText(int c, boolean isEncodable) {
    if (c >= 0x7F && c <= 0x9F && !isHtml5) {
      throw new XdmError(
          "SERE0014", "HTML does not allow the character " + Characters.reference(c));
    }
    return c == 0xA0 ? "&nbsp;" : inText(c, isEncodable);
  }

  @Override
  void text(Node text, @Nullable QName parent) {
    if (isXhtml || text.isRawText() || html(parent).isEmpty()) {
      super.text(text, parent);
    } else {
      out.mapped(text.stringValue(), rawDepth > 0 ? Characters.UNESCAPED : this::inHtmlText);
    }
  }

  @Override
  boolean hasInlineChild(Node parent) {
    return HtmlNames.INLINE.contains(html(parent.name()))
        || !parent.walkChildren(
            NodeTest.of(NodeKind.ELEMENT), child -> !HtmlNames.INLINE.contains(html(child.name())))
        || (parent.kind() == NodeKind.ELEMENT
            && parent.walkChildren(NodeTest.of(NodeKind.ELEMENT), child -> false));
  }

  @Override
  boolean keepsSpace(QName element, List<QName> suppressed) {
    String name = html(element);
    for (QName other : suppressed) {
      if (other.equals(element) || (!name.isEmpty() && html(other).equals(name))) {
        return true;
      }
    }
    return HtmlNames.FORMATTED.contains(name);
  }

  @Override
  String instructionEnd(String data) {
    if (!isXhtml && data.indexOf('>') >= 0) {
      throw new XdmError("SERE0015", "in HTML a processing instruction cannot hold '>'");
    }
    return isXhtml ? "?>" : ">";
  }
}
