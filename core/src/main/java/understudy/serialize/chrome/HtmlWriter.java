package understudy.serialize.chrome;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.serialize.Markup;
import understudy.serialize.OutputProperties;
import understudy.xdm.NodeKind;
import understudy.xdm.PercentEncoding;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.tree.Tree;

/**
 * The html method of libxslt. Its indenting adds bare line feeds around HTML 4's block elements.
 * Nearly every page goes through here, so it reads the tree's rows, and makes no views of them.
 */
final class HtmlWriter {
  private static final TextPattern NOT_FOR_A_URI = TextHost.HOST.pattern("[^!-~]");

  /** The document, or an element whose children are being written. */
  private record Open(
      int row,
      int end,
      @Nullable HtmlName name,
      boolean breaksLines,
      boolean breaksInside,
      boolean isCdata,
      @Nullable Open parent) {}

  private final Tree tree;
  private final HtmlSink out;

  /** Takes what {@link PlainHtml} does not have. */
  private final Markup unusual;

  private final OutputProperties properties;
  private final boolean indents;

  /** xsltproc drops the white space before a URI; Chrome keeps it. */
  private final boolean trimsUris;

  private final CharsetMeta meta;

  /** Where HTML is only detected, their text is raw, and indented around like markup. */
  private List<QName> cdataElements = new ArrayList<>();

  private Open open;

  private boolean isAfterText;

  /** A raw text element sets it, and the end of any element that has content clears it. */
  private boolean inRawText;

  HtmlWriter(
      Tree tree, OutputProperties properties, boolean trimsUris, HtmlSink out, Markup unusual) {
    this.tree = tree;
    this.out = out;
    this.unusual = unusual;
    this.trimsUris = trimsUris;
    this.properties = properties;
    this.indents = !properties.get("indent", "").equals("no");
    this.meta = new CharsetMeta(tree, properties.get("encoding", "UTF-8"));
    this.open = new Open(0, tree.size(), null, false, false, false, null);
  }

  void write(boolean isDeclared) {
    if (!isDeclared) {
      cdataElements = properties.names("cdata-section-elements");
    }
    if (tree.size() > 1 && HtmlDoctype.write(properties, isDeclared, unusual)) {
      out.lineFeed();
    }
    for (int row = 1; row != open.end || open.row != 0; ) {
      if (row == open.end) {
        closeElement();
        continue;
      }
      NodeKind kind = tree.kind(row);
      isAfterText = kind == NodeKind.TEXT && !open.isCdata;
      if (kind == NodeKind.ELEMENT) {
        row = openElement(row);
      } else if (isAfterText && !inRawText && tree.variant(row) == 0) {
        out.text(tree.text(row++));
      } else {
        writeUnescaped(kind, row++);
      }
    }
  }

  private void writeUnescaped(NodeKind kind, int row) {
    if (kind == NodeKind.TEXT) {
      unusual.rawText(tree.text(row));
    } else if (kind == NodeKind.COMMENT) {
      EmptyComment.writeUnlessEmpty(tree.text(row), unusual);
    } else {
      unusual.processingInstruction(tree.requireName(row).local(), tree.text(row));
    }
  }

  /** Returns the row that comes next. */
  private int openElement(int row) {
    QName written = tree.requireName(row);
    HtmlName name = HtmlName.of(written);
    int end = tree.end(row);
    int first = row + 1;
    if (tree.namespaces(row) == tree.namespaces(open.row)
        && (first == end || !tree.isAttribute(first))) {
      out.startTag(name, true);
    } else {
      out.startTag(name, false);
      unusual.declarations(tree.namespaces(row), tree.namespaces(open.row), true);
      while (first < end && tree.isAttribute(first)) {
        writeAttribute(first++, name, written);
      }
      out.endStartTag();
    }
    boolean isBlock = (name.elementTraits & HtmlElements.BLOCK) != 0;
    if (name.isVoid) {
      breakBefore(end, isBlock);
      return end;
    }
    boolean getsMeta = row == meta.parentOfNew;
    boolean breaksLines = indents && !name.keepsLines;
    boolean breaksInside =
        breaksLines && isBlock && first < end && (getsMeta || tree.end(first) < end);
    boolean isCdata = !cdataElements.isEmpty() && cdataElements.contains(written);
    open = new Open(row, end, name, breaksLines, breaksInside, isCdata, open);
    inRawText |= first < end && (name.elementTraits & HtmlElements.RAW_TEXT) != 0;
    if (getsMeta) {
      if (breaksInside) {
        out.lineFeed();
      }
      meta.writeNew(out);
    }
    if (breaksInside || getsMeta) {
      breakBefore(first, true);
    }
    return first;
  }

  private void closeElement() {
    Open closed = open;
    HtmlName name = Objects.requireNonNull(closed.name);
    if (closed.breaksInside && !isAfterText) {
      out.lineFeed();
    }
    out.endTag(name);
    open = Objects.requireNonNull(closed.parent);
    isAfterText = false;
    inRawText = inRawText && tree.contentStart(closed.row) == closed.end;
    breakBefore(closed.end, (name.elementTraits & HtmlElements.BLOCK) != 0);
  }

  /** Starts a line for the open element's child in a row, if it has one there that is no text. */
  private void breakBefore(int row, boolean isBesideBlock) {
    if (isBesideBlock
        && open.breaksLines
        && row < open.end
        && (open.isCdata || tree.kind(row) != NodeKind.TEXT)) {
      out.lineFeed();
    }
  }

  private void writeAttribute(int row, HtmlName element, QName elementName) {
    QName written = tree.requireName(row);
    HtmlName name = HtmlName.of(written);
    if (name.attributeTraits == HtmlElements.BOOLEAN) {
      out.attribute(name, null, false);
      return;
    }
    String value = meta.valueOf(row);
    boolean isUri =
        name.attributeTraits == HtmlElements.URI
            || (element.lowerCase.equals("a") && name.lowerCase.equals("name"));
    isUri = isUri && written.uri().isEmpty() && elementName.uri().isEmpty();
    if (isUri && NOT_FOR_A_URI.isFoundIn(value)) {
      int start = Whitespace.skip(value, 0);
      String escaped = PercentEncoding.encode(value.substring(start), c -> c > ' ' && c < 0x7F);
      value = trimsUris ? escaped : value.substring(0, start) + escaped;
    }
    out.attribute(name, value, isUri);
  }
}
