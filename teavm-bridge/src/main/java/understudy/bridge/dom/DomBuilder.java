package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.serialize.Markup;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** Builds DOM nodes from markup events, which is faster than to write XML and parse it. */
public final class DomBuilder implements Markup {
  private final DomNode document;
  private final boolean asHtml;
  private final JsArray outer = JsArray.create();
  private DomNode parent;
  private DomNode element;

  /** Whether the open node might end in text. To ask the DOM each time is slow. */
  private boolean mayEndInText = true;

  private @Nullable DomNode cdataFactory;

  /** With {@code asHtml}, elements in no namespace become HTML's, for want of an HTML parser. */
  public DomBuilder(DomNode target, boolean asHtml) {
    this.document = target.document();
    document.require("createElementNS createTextNode createComment createProcessingInstruction");
    this.asHtml = asHtml;
    this.parent = target;
    this.element = target;
  }

  @Override
  public void startTag(QName name) {
    if (asHtml && name.uri().isEmpty()) {
      boolean isSvg =
          name.local().equals("svg")
              || (parent.namespace().equals(Uris.SVG)
                  && !parent.getLocalName().equals("foreignObject"));
      element =
          document.createElementNS(
              isSvg ? Uris.SVG : Uris.XHTML,
              isSvg ? name.local() : XmlChars.asciiLowerCase(name.local()));
    } else {
      element = document.createElementNS(namespaceOf(name), name.lexical());
    }
    add(element);
  }

  /** Not every DOM takes the empty string for no namespace. */
  private static @Nullable String namespaceOf(QName name) {
    return name.uri().isEmpty() ? null : name.uri();
  }

  private void add(DomNode child) {
    parent.appendChild(child);
    mayEndInText = false;
  }

  @Override
  public void namespace(String prefix, String uri) {
    element.setAttributeNS(Uris.XMLNS, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
  }

  @Override
  public void attribute(QName name, String value) {
    try {
      element.setAttributeNS(namespaceOf(name), name.lexical(), value);
    } catch (RuntimeException refused) {
      // Under Trusted Types, an event handler is refused. The rest of the page is still worth
      // showing.
      Js.log(
          "warn",
          "the attribute " + name + " is left out: " + JsErrors.normalize(refused).description());
    }
  }

  @Override
  public void endEmpty(boolean withSpace) {}

  @Override
  public void startContent() {
    outer.push(parent);
    parent = element.container();
  }

  @Override
  public void endTag(QName name) {
    parent = (DomNode) outer.pop();
    mayEndInText = false;
  }

  @Override
  public void text(String text) {
    if (outer.getLength() == 0 && parent.getNodeType() == DomNode.DOCUMENT) {
      return;
    }
    if (mayEndInText) {
      parent.appendText(text);
    } else {
      parent.append(text);
    }
    mayEndInText = true;
  }

  @Override
  public void rawText(String text) {
    text(text);
  }

  /** An HTML document can hold a CDATA section, but will not make one. */
  @Override
  public void cdata(String text) {
    if (cdataFactory == null) {
      cdataFactory = document.newXmlDocument();
    }
    add(cdataFactory.createCDATASection(text));
  }

  @Override
  public void comment(String text) {
    add(document.createComment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    add(document.createProcessingInstruction(target, data.substring(Whitespace.skip(data, 0))));
  }
}
