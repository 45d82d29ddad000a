package understudy.functions.json;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.serialize.TreeWriter;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.JsonText;

/** Writes the XML form of JSON as JSON (F&amp;O 3.1 §17.5.4). */
final class XmlToJson extends TreeWriter<XmlToJson.Container> {
  private static final List<String> ATTRIBUTES = List.of("key", "escaped-key", "escaped");

  /** A map, an array, or the place of the one value at the top. */
  static final class Container extends TreeWriter.Frame {
    final String kind;
    final int depth;
    final Set<String> keys = new HashSet<>();
    int count;

    Container(Node node, String kind, int depth) {
      super(node);
      this.kind = kind;
      this.depth = depth;
    }
  }

  private final TextBuffer out = TextBuffer.create();
  private final boolean indents;

  private XmlToJson(boolean indents) {
    this.indents = indents;
  }

  static String write(Node node, boolean indents) {
    XmlToJson writer = new XmlToJson(indents);
    Container top = new Container(node, "", 0);
    Container root = node.kind() == NodeKind.DOCUMENT ? top : writer.open(node, top);
    if (root != null) {
      writer.writeChildren(root);
      writer.close(root, top);
    }
    if (top.count != 1) {
      throw invalid("it must be one element");
    }
    return writer.out.text();
  }

  @Override
  protected @Nullable Container open(Node node, Container parent) {
    if (node.kind() != NodeKind.ELEMENT) {
      if (node.kind() == NodeKind.TEXT && !Whitespace.isBlank(node.stringValue())) {
        throw invalid("the text " + XdmError.quote(node.stringValue()) + " is out of place");
      }
      return null;
    }
    node.walkAttributes(NodeTest.ANY, XmlToJson::checkAttribute);
    out.append(parent.count++ > 0 ? "," : "")
        .append(parent.depth > 0 ? lineBreak(parent.depth) : "");
    if (parent.kind.equals(JsonHandler.MAP)) {
      key(node, parent);
    }
    String kind = node.requireName().uri().equals(Uris.FN) ? node.requireName().local() : "";
    if (kind.equals(JsonHandler.MAP) || kind.equals(JsonHandler.ARRAY)) {
      out.append(kind.equals(JsonHandler.MAP) ? "{" : "[");
      return new Container(node, kind, parent.depth + 1);
    }
    out.append(scalar(node, kind));
    return null;
  }

  @Override
  protected void close(Container frame, Container parent) {
    if (frame.depth > 0) {
      out.append(frame.count > 0 ? lineBreak(parent.depth) : "")
          .append(frame.kind.equals(JsonHandler.MAP) ? "}" : "]");
    }
  }

  private String lineBreak(int depth) {
    return indents ? "\n" + "  ".repeat(depth) : "";
  }

  private static boolean checkAttribute(Node attribute) {
    QName name = attribute.requireName();
    if (name.uri().isEmpty() ? !ATTRIBUTES.contains(name.local()) : name.uri().equals(Uris.FN)) {
      throw invalid("there is no attribute " + name);
    }
    if (name.uri().isEmpty() && !name.local().equals("key")) {
      typed(attribute.stringValue(), AtomicType.BOOLEAN);
    }
    return true;
  }

  private void key(Node element, Container map) {
    String key = element.attributeValue(QName.of("key"));
    if (key == null) {
      throw invalid("an entry of a map has no key");
    }
    String quoted = quoted(key, isSet(element, "escaped-key"));
    if (!map.keys.add(new JsonStrings(true, text -> text).read(quoted))) {
      throw invalid("a map has the key " + quoted + " twice");
    }
    out.append(quoted).append(indents ? ": " : ":");
  }

  private static String scalar(Node element, String kind) {
    String text = element.stringValue();
    boolean isLeaf = element.walkChildren(NodeTest.of(NodeKind.ELEMENT), child -> false);
    if (isLeaf && kind.equals(JsonHandler.STRING)) {
      return quoted(text, isSet(element, "escaped"));
    }
    if (isLeaf && kind.equals(JsonHandler.BOOLEAN)) {
      return typed(text, AtomicType.BOOLEAN).stringValue();
    }
    if (isLeaf
        && kind.equals(JsonHandler.NUMBER)
        && Double.isFinite(Casts.number(StringValue.of(text)))) {
      return typed(text, AtomicType.DOUBLE).stringValue();
    }
    if (isLeaf && kind.equals(JsonHandler.NULL) && Whitespace.isBlank(text)) {
      return "null";
    }
    throw invalid(
        "the element "
            + element.requireName().lexical()
            + " with the content "
            + XdmError.quote(text)
            + " is no value");
  }

  private static boolean isSet(Node element, String attribute) {
    String value = element.attributeValue(QName.of(attribute));
    return value != null && typed(value, AtomicType.BOOLEAN).isTrue();
  }

  private static Atomic typed(String text, AtomicType type) {
    Atomic value = Casts.parse(text, type);
    if (value == null) {
      throw invalid(XdmError.quote(text) + " is not an " + type);
    }
    return value;
  }

  private static String quoted(String text, boolean isEscaped) {
    TextBuffer quoted = TextBuffer.create().append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && isEscaped) {
        if (JsonText.unescape(text, i) < 0) {
          throw new XdmError("FOJS0007", XdmError.quote(text) + " has a malformed escape");
        }
        quoted.append(c).append(text.charAt(++i));
      } else if (JsonText.needsEscape(c)) {
        quoted.append(JsonText.escape(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').text();
  }

  private static XdmError invalid(String fault) {
    return new XdmError("FOJS0006", "this is not the XML form of JSON: " + fault);
  }
}
