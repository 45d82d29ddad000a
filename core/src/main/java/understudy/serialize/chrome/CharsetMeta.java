package understudy.serialize.chrome;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** Makes the head of an HTML result name the output encoding, in a meta it has or in a new one. */
final class CharsetMeta {
  private final String encoding;
  private final @Nullable Node head;
  private final Map<Node, String> rewritten = new HashMap<>();

  CharsetMeta(Node tree, String encoding) {
    this.encoding = encoding;
    Node html = HtmlElements.child(tree, "html");
    head = html == null ? null : HtmlElements.child(html, "head");
    if (head != null) {
      head.walkChildren(
          NodeTest.of(NodeKind.ELEMENT),
          child -> {
            if (HtmlElements.isNamed(child, "meta")) {
              rewrite(child);
            }
            return true;
          });
    }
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

  /** Whether a new meta goes at the start of this element. */
  boolean isAddedTo(Node element) {
    return rewritten.isEmpty() && element.equals(head);
  }

  String markup() {
    return "<meta charset=\"" + encoding + "\">";
  }

  String valueOf(Node attribute) {
    String value = rewritten.isEmpty() ? null : rewritten.get(attribute);
    return value != null ? value : attribute.stringValue();
  }
}
