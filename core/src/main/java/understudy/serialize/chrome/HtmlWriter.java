package understudy.serialize.chrome;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.serialize.MarkupText;
import understudy.serialize.OutputProperties;
import understudy.serialize.TreeWriter;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.PercentEncoding;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;

/**
 * The html method of libxslt. Its indenting adds bare line feeds around HTML 4's block elements.
 */
final class HtmlWriter extends TreeWriter<HtmlWriter.Open> {
  static final class Open extends TreeWriter.Frame {
    final int traits;

    /**
     * libxml2 means {@code p}, {@code pre} and {@code param}, but looks only at the first letter.
     */
    final boolean keepsLines;

    boolean hasSeveralChildren;
    boolean endsInText;

    Open(Node node, int traits) {
      super(node);
      QName name = node.name();
      this.traits = traits;
      this.keepsLines = name == null || name.local().charAt(0) == 'p';
    }
  }

  private final MarkupText out =
      new MarkupText() {
        @Override
        protected @Nullable String escape(char c, boolean inAttribute) {
          return c < ' ' || (inUri && (c == '<' || c == '>')) ? null : super.escape(c, inAttribute);
        }

        @Override
        protected String instructionEnd() {
          return ">";
        }
      };

  private final OutputProperties properties;
  private final boolean indents;

  /** xsltproc drops the white space before a URI; Chrome keeps it. */
  private final boolean trimsUris;

  private List<QName> cdataElements = new ArrayList<>();
  private final CharsetMeta meta;

  private boolean inUri;

  /** A raw text element sets it, and the end of any element that has content clears it. */
  private boolean inRawText;

  HtmlWriter(Node tree, OutputProperties properties, boolean trimsUris) {
    this.trimsUris = trimsUris;
    this.properties = properties;
    this.indents = !properties.get("indent", "").equals("no");
    this.meta = new CharsetMeta(tree, properties.get("encoding", "UTF-8"));
  }

  String write(Node tree, boolean isDeclared) {
    if (!isDeclared) {
      cdataElements = properties.names("cdata-section-elements");
    }
    if (tree.firstChild() != null) {
      HtmlDoctype.write(properties, isDeclared, out);
    }
    writeChildren(new Open(tree, 0));
    return out.text();
  }

  @Override
  protected @Nullable Open open(Node node, Open parent) {
    NodeKind kind = node.kind();
    parent.endsInText = isText(node, parent);
    if (kind == NodeKind.ELEMENT) {
      return openElement(node, parent);
    }
    if (kind == NodeKind.COMMENT) {
      EmptyComment.writeUnlessEmpty(node, out);
    } else if (kind != NodeKind.TEXT) {
      out.processingInstruction(node.requireName().local(), node.stringValue());
    } else if (node.isRawText() || inRawText || !parent.endsInText) {
      out.rawText(node.stringValue());
    } else {
      out.text(node.stringValue());
    }
    return null;
  }

  /**
   * Where HTML is only detected, the text of a CDATA element is raw, and indented around like
   * markup.
   */
  private boolean isText(Node node, Open parent) {
    return node.kind() == NodeKind.TEXT
        && (cdataElements.isEmpty() || !cdataElements.contains(parent.node.name()));
  }

  private @Nullable Open openElement(Node element, Open parent) {
    QName name = element.requireName();
    Open open = new Open(element, HtmlElements.ofElement(name));
    out.startTag(name);
    out.declarations(element.namespaces(), parent.node.namespaces(), true);
    element.walkAttributes(NodeTest.ANY, attribute -> writeAttribute(attribute, element));
    out.startContent();
    if ((open.traits & HtmlElements.VOID) != 0) {
      breakAfter(open.traits, parent);
      return null;
    }
    Node first = open.next;
    inRawText |= first != null && (open.traits & HtmlElements.RAW_TEXT) != 0;
    boolean getsMeta = meta.isAddedTo(element);
    open.hasSeveralChildren = first != null && (getsMeta || first.nextSibling() != null);
    if (breaksInside(open) && first != null && (getsMeta || !isText(first, open))) {
      out.rawText("\n");
    }
    if (getsMeta) {
      out.rawText(meta.markup());
      breakAfter(HtmlElements.BLOCK, open);
    }
    return open;
  }

  @Override
  protected void close(Open open, Open parent) {
    if (breaksInside(open) && !open.endsInText) {
      out.rawText("\n");
    }
    out.endTag(open.node.requireName());
    inRawText = inRawText && open.node.firstChild() == null;
    breakAfter(open.traits, parent);
  }

  private boolean breaksInside(Open open) {
    return indents
        && (open.traits & HtmlElements.BLOCK) != 0
        && open.hasSeveralChildren
        && !open.keepsLines;
  }

  private void breakAfter(int traits, Open parent) {
    Node next = parent.next;
    if (indents
        && (traits & HtmlElements.BLOCK) != 0
        && next != null
        && !parent.keepsLines
        && !isText(next, parent)) {
      out.rawText("\n");
    }
  }

  private boolean writeAttribute(Node attribute, Node element) {
    QName name = attribute.requireName();
    int traits = HtmlElements.ofAttribute(name);
    if (traits == HtmlElements.BOOLEAN) {
      out.rawText(" ");
      out.rawText(name.lexical());
      return true;
    }
    String value = meta.valueOf(attribute);
    boolean isUri =
        traits == HtmlElements.URI
            || (HtmlElements.isNamed(element, "a") && HtmlElements.isNamed(attribute, "name"));
    inUri = isUri && name.uri().isEmpty() && element.requireName().uri().isEmpty();
    if (inUri) {
      int start = Whitespace.skip(value, 0);
      String escaped = PercentEncoding.encode(value.substring(start), c -> c > ' ' && c < 0x7F);
      value = trimsUris ? escaped : value.substring(0, start) + escaped;
    }
    out.attribute(name, value);
    inUri = false;
    return true;
  }
}
