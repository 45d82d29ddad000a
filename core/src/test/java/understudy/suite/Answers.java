package understudy.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import understudy.serialize.Output;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;

/** Compares a serialized result with a suite's answer, overlooking what serializers may choose. */
public final class Answers {
  private static final String VOID_TAG =
      "(?i)<(area|base|basefont|br|col|frame|hr|img|input|isindex|link|meta|param)\\b([^>]*?)/?>";

  private Answers() {}

  /** Null if the two agree. */
  public static String difference(String expected, String actual, Output.Method method) {
    return mismatch(normalize(expected, method), normalize(actual, method));
  }

  /** Where two texts first differ; null if they do not. */
  public static String mismatch(String want, String got) {
    int at = Arrays.mismatch(want.toCharArray(), got.toCharArray());
    return at < 0 ? null : "expected «" + near(want, at) + "» but got «" + near(got, at) + "»";
  }

  private static String near(String text, int at) {
    return text.substring(Math.max(0, at - 30), Math.min(text.length(), at + 50));
  }

  private static String normalize(String serialized, Output.Method method) {
    String text = serialized.replace("\r\n", "\n").strip();
    if (method == Output.Method.TEXT) {
      return text;
    }
    text = text.replaceFirst("^<\\?xml [^>]*>", "").replaceFirst("<!DOCTYPE[^>]*>", "");
    if (method == Output.Method.HTML) {
      text =
          text.replaceAll("(?i)<meta (charset|http-equiv=\"Content-Type)[^>]*>", "")
              .replaceAll(VOID_TAG, "<$1$2/>");
    }
    try {
      // The DTD is never read, which is what lets the parser take HTML's entities.
      return canonical(
          XmlParser.parse("<!DOCTYPE all SYSTEM 'none'><all>" + text + "</all>", ""), method);
    } catch (XdmError notXml) {
      return text.replaceAll("\\s+", "");
    }
  }

  /** Names are expanded, attributes are sorted, and white space between tags is left out. */
  private static String canonical(Node node, Output.Method method) {
    if (node.kind() == NodeKind.TEXT) {
      String text = node.stringValue();
      return text.isBlank() || method == Output.Method.HTML ? text.strip() : text;
    }
    String name =
        node.name() == null ? node.kind().toString() : node.name().withPrefix("").toString();
    if (node.kind() != NodeKind.ELEMENT && node.kind() != NodeKind.DOCUMENT) {
      return "[" + name + "=" + node.stringValue() + "]";
    }
    List<String> attributes = new ArrayList<>();
    List<String> children = new ArrayList<>();
    node.walkAttributes(NodeTest.ANY, attribute -> attributes.add(canonical(attribute, method)));
    node.walkChildren(NodeTest.ANY, child -> children.add(canonical(child, method)));
    return "<"
        + name
        + attributes.stream().sorted().collect(Collectors.joining())
        + ">"
        + String.join("", children)
        + "</>";
  }
}
