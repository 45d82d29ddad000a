package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xml.XmlParser;

/**
 * Turns a result into the DOM that Chrome gave. That is what the browser's parsers make of its
 * text; nodes are built directly wherever that is sure to give the same.
 */
public final class DomResults {
  private static final String TEXT_PAGE =
      "<!DOCTYPE html PUBLIC \"-//W3C//DTD XHTML 1.0 Strict//EN\" \"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd\">"
          + "<html xmlns=\""
          + Uris.XHTML
          + "\">\n<head><title></title></head>\n<body>\n<pre></pre>\n</body>\n</html>";

  private DomResults() {}

  public static DomNode fragment(Output output, DomNode owner) {
    owner.require("implementation createDocumentFragment");
    DomNode parsed = output.method() == Output.Method.HTML ? htmlFragment(output, owner) : null;
    if (parsed != null) {
      return parsed;
    }
    DomNode fragment = owner.createDocumentFragment();
    if (output.method() == Output.Method.TEXT) {
      fragment.appendChild(owner.createTextNode(output.toParse()));
    } else if (output.method() == Output.Method.HTML || !needsParser(output.tree())) {
      build(output, fragment);
    } else {
      String xml = output.toParseAsContent();
      DomNode holder = owner.newXmlDocument().createElementNS(null, "content");
      if (Parsers.xmlContent(xml, holder)) {
        holder.moveChildrenTo(fragment);
      } else {
        copy(reparse(xml), fragment);
      }
    }
    return fragment;
  }

  private static @Nullable DomNode htmlFragment(Output output, DomNode owner) {
    HtmlBuilder builder = new HtmlBuilder(owner);
    return owner.isHtmlDocument()
            && output instanceof ChromeOutput chrome
            && chrome.writePlainHtml(builder)
        ? builder.finish()
        : Parsers.htmlFragment(output.toParse(), owner);
  }

  /** {@code near} is any document of the DOM that the result is to belong to. */
  public static DomNode document(Output output, DomNode near) {
    near.require("implementation");
    if (output.method() == Output.Method.TEXT) {
      DomNode page = xmlDocument(TEXT_PAGE, "application/xhtml+xml", near);
      ((DomNode) page.getElementsByTagNameNS(Uris.XHTML, "pre").get(0))
          .setTextContent(DomChildren.withLineFeeds(output.toParse()));
      return page;
    }
    if (output.method() == Output.Method.HTML) {
      return htmlDocument(output, near);
    }
    if (output.hasDoctype() || needsParser(output.tree()) || !isOneElement(output.tree())) {
      return xmlDocument(output.toParse(), "application/xml", near);
    }
    return build(output, near.newXmlDocument());
  }

  private static DomNode htmlDocument(Output output, DomNode near) {
    String html = output.toParse();
    DomNode parsed = Parsers.document(html, "text/html", near);
    if (parsed != null) {
      return parsed;
    }
    DomNode page = near.newHtmlDocument();
    if (Parsers.write(html, page)) {
      return page;
    }
    page.removeChildren();
    boolean isWhole = isOneElement(output.tree());
    build(output, isWhole ? page : page.appendChild(page.createElementNS(Uris.XHTML, "html")));
    return page;
  }

  private static DomNode xmlDocument(String xml, String type, DomNode near) {
    DomNode parsed = Parsers.document(xml, type, near);
    return parsed != null ? parsed : copy(XmlParser.parse(xml, ""), near.newXmlDocument());
  }

  private static DomNode build(Output output, DomNode target) {
    output.writeContent(new DomBuilder(target, output.method() == Output.Method.HTML));
    return target;
  }

  /** Appends a copy of a document node's children. */
  public static DomNode copy(Node document, DomNode target) {
    return build(
        new ChromeOutput(
            document, new OutputProperties().set("method", "xml").set("indent", "no"), false),
        target);
  }

  private static Node reparse(String xml) {
    try {
      return XmlParser.parseFragment(xml, TreeInfo.UNKNOWN, Limits.DEFAULT);
    } catch (XdmError error) {
      throw new XdmError(
          "SERE0003",
          "the result is not well-formed XML, at its line "
              + error.location().line()
              + ": "
              + error.description());
    }
  }

  /**
   * Raw text is markup, a built script would run, a DOM refuses bad names, and a last line feed may
   * have to be dropped.
   */
  private static boolean needsParser(Node tree) {
    Node last = tree.lastChild();
    return (last != null && last.kind() == NodeKind.TEXT)
        || !tree.walkDescendants(
            NodeTest.ANY, node -> !node.isRawText() && isHarmless(node.name()));
  }

  private static boolean isHarmless(@Nullable QName name) {
    return name == null
        || (name.local().equals("script")
            ? !name.uri().equals(Uris.XHTML) && !name.uri().equals(Uris.SVG)
            : XmlChars.isNcName(name.local()) && !name.local().equals("xmlns"));
  }

  private static boolean isOneElement(Node tree) {
    ItemBuffer elements = new ItemBuffer();
    tree.walkChildren(NodeTest.of(NodeKind.ELEMENT), elements);
    return elements.size() == 1
        && tree.walkChildren(
            NodeTest.of(NodeKind.TEXT), text -> Whitespace.isBlank(text.stringValue()));
  }
}
