package understudy.serialize.chrome;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.serialize.Markup;
import understudy.serialize.OutputProperties;
import understudy.serialize.TreeWriter;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/** The xml method of libxslt, which follows {@link Xhtml}'s rules under an XHTML 1.0 doctype. */
final class XmlWriter extends TreeWriter<XmlWriter.Open> {
  /** libxml2 indents by two spaces, and by no more than 30 levels. */
  private static final String LINE_START = "\n" + "  ".repeat(30);

  static final class Open extends TreeWriter.Frame {
    final int depth;

    /** Whether the children go on lines of their own. Below mixed content, none do. */
    final boolean indents;

    Open(Node node, int depth, boolean indents) {
      super(node);
      this.depth = depth;
      this.indents = indents;
    }
  }

  private final OutputProperties properties;
  private final Markup out;
  private final String indent;
  private final List<QName> cdataElements;
  private final boolean isXhtml;
  private final NodeSink attributes;
  private final boolean withDoctype;

  XmlWriter(OutputProperties properties, Markup out, boolean withDoctype) {
    this.properties = properties;
    this.out = out;
    this.indent = properties.get("indent", "");
    this.cdataElements = properties.names("cdata-section-elements");
    this.isXhtml = Xhtml.isDoctypeOf(properties);
    this.withDoctype = withDoctype;
    this.attributes =
        attribute -> {
          out.attribute(attribute.requireName(), attribute.stringValue());
          return true;
        };
  }

  void write(Node tree) {
    Node root = withDoctype ? tree.outermostElement() : null;
    if (root != null) {
      out.doctype(
          root.requireName().lexical(),
          properties.get("doctype-public"),
          properties.get("doctype-system", ""));
      endTopLevelLine(true);
    }
    writeChildren(new Open(tree, 0, false));
  }

  @Override
  protected @Nullable Open open(Node node, Open parent) {
    startLine(parent, isXhtml && node.kind() != NodeKind.ELEMENT ? 0 : parent.depth);
    switch (node.kind()) {
      case ELEMENT -> {
        return openElement(node, parent);
      }
      case TEXT -> writeText(node, parent);
      case COMMENT -> {
        EmptyComment.writeUnlessEmpty(node.stringValue(), out);
        endTopLevelLine(parent.depth == 0 && parent.next != null);
      }
      default -> out.processingInstruction(node.requireName().local(), node.stringValue());
    }
    return null;
  }

  private void writeText(Node text, Open parent) {
    if (!cdataElements.isEmpty() && cdataElements.contains(parent.node.name())) {
      out.cdataSections(text.stringValue());
    } else if (text.isRawText()) {
      out.rawText(text.stringValue());
    } else {
      out.text(text.stringValue());
    }
  }

  private @Nullable Open openElement(Node element, Open parent) {
    QName name = element.requireName();
    out.startTag(name);
    out.declarations(element.namespaces(), parent.node.namespaces(), true);
    if (isXhtml) {
      Xhtml.writeAttributes(element, parent.node, out);
    } else {
      element.walkAttributes(NodeTest.ANY, attributes);
    }
    boolean mayIndent = parent.depth == 0 ? indent.equals("yes") : parent.indents;
    boolean getsMeta = isXhtml && parent.depth == 1 && Xhtml.lacksContentType(element, parent.node);
    boolean isEmpty = element.firstChild() == null && !getsMeta;
    if (isEmpty && (!isXhtml || Xhtml.isVoid(name))) {
      out.endEmpty(isXhtml);
      return null;
    }
    out.startContent();
    boolean indents =
        mayIndent
            && !isEmpty
            && ((isXhtml && cdataElements.contains(name))
                || element.walkChildren(NodeTest.of(NodeKind.TEXT), text -> false));
    Open open = new Open(element, parent.depth + 1, indents);
    if (getsMeta) {
      startLine(open, open.depth);
      Xhtml.writeContentType(properties.get("encoding", "UTF-8"), out);
    }
    return open;
  }

  @Override
  protected void close(Open open, Open parent) {
    startLine(open, isXhtml && open.node.firstChild() == null ? 0 : parent.depth);
    out.endTag(open.node.requireName());
  }

  private void startLine(Open within, int depth) {
    if (within.indents) {
      out.text(LINE_START.substring(0, Math.min(1 + depth * 2, LINE_START.length())));
    }
  }

  private void endTopLevelLine(boolean applies) {
    if (applies && !indent.equals("no")) {
      out.text("\n");
    }
  }
}
