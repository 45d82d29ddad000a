package understudy.serialize.chrome;

import java.util.HashMap;
import java.util.Map;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;
import understudy.xdm.tree.Tree;

/** Makes the head of an HTML result name the output encoding, in a meta it has or in a new one. */
final class CharsetMeta {
  private static final QName META = QName.of("meta");
  private static final QName CHARSET = QName.of("charset");

  /** The row of the element at whose start a new meta goes, or -1. */
  final int parentOfNew;

  private final Tree tree;
  private final String encoding;
  private final int endOfRewritten;
  private final Map<Node, String> rewritten = new HashMap<>();

  CharsetMeta(Tree tree, String encoding) {
    this.tree = tree;
    this.encoding = encoding;
    int html = named("html", 1, 0);
    int head = html < 0 ? -1 : named("head", html + 1, html);
    int meta = head < 0 ? -1 : named("meta", head + 1, head);
    for (; meta >= 0; meta = named("meta", tree.end(meta), head)) {
      rewrite(tree.node(meta));
    }
    this.parentOfNew = rewritten.isEmpty() ? head : -1;
    this.endOfRewritten = rewritten.isEmpty() ? 0 : tree.end(head);
  }

  /** The first child element with a name in any case, from a row onwards; or -1. */
  private int named(String lowerCaseName, int start, int parent) {
    for (int row = start; row < tree.end(parent); row = tree.end(row)) {
      if (tree.kind(row) == NodeKind.ELEMENT
          && HtmlName.of(tree.requireName(row)).lowerCase.equals(lowerCaseName)) {
        return row;
      }
    }
    return -1;
  }

  private void rewrite(Node meta) {
    Node charset = HtmlElements.attribute(meta, "charset");
    Node content = HtmlElements.attribute(meta, "content");
    if (charset != null) {
      String value = charset.stringValue();
      String name = Whitespace.trim(value);
      rewritten.put(
          charset, name.isEmpty() ? value + encoding + value : value.replace(name, encoding));
    } else if (content != null && HtmlElements.declaresContentType(meta)) {
      String value = content.stringValue();
      int name = XmlChars.asciiLowerCase(value).indexOf("charset");
      int equals = name < 0 ? -1 : value.indexOf('=', name);
      if (equals >= 0) {
        int start = Whitespace.skip(value, equals + 1);
        start += value.startsWith("\"", start) || value.startsWith("'", start) ? 1 : 0;
        int end = start;
        while (end < value.length() && "\"'; ".indexOf(value.charAt(end)) < 0) {
          end++;
        }
        rewritten.put(content, value.substring(0, start) + encoding + value.substring(end));
      }
    }
  }

  void writeNew(HtmlSink out) {
    out.startTag(HtmlName.of(META), false);
    out.attribute(HtmlName.of(CHARSET), encoding, false);
    out.endStartTag();
  }

  String valueOf(int attribute) {
    boolean mayBeRewritten = attribute < endOfRewritten;
    return mayBeRewritten
        ? rewritten.getOrDefault(tree.node(attribute), tree.text(attribute))
        : tree.text(attribute);
  }
}
