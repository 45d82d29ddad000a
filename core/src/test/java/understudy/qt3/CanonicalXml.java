package understudy.qt3;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Axis;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xml.XmlParser;

/**
 * Compares XML as it is written, apart from the order of attributes and the way text is escaped.
 */
public final class CanonicalXml {
  private CanonicalXml() {}

  /** Null if the items serialize to the same XML as the expected text. */
  public static String difference(String expected, Sequence items, boolean ignoresPrefixes) {
    return difference(expected, serialize(items), ignoresPrefixes);
  }

  public static String difference(String expected, String actual, boolean ignoresPrefixes) {
    return of(expected, ignoresPrefixes).equals(of(actual, ignoresPrefixes))
        ? null
        : "expected " + Assertions.brief(expected) + " but got " + Assertions.brief(actual);
  }

  public static String serialize(Sequence items) {
    return Serializer.serialize(items, new OutputProperties().set("omit-xml-declaration", "yes"));
  }

  /** A text that is the same for just those pieces of XML that count as the same. */
  public static String of(String xml, boolean ignoresPrefixes) {
    String content = xml.replaceFirst("^\uFEFF?<\\?xml [^>]*>\\s*", "");
    // An answer's file may end with a line feed that is not part of it.
    String trimmed =
        content.strip().startsWith("<") && content.strip().endsWith(">")
            ? content.strip()
            : content;
    return of(XmlParser.parse("<all>" + trimmed + "</all>", ""), ignoresPrefixes);
  }

  private static String of(Node node, boolean ignoresPrefixes) {
    QName name = node.name();
    String label =
        node.kind()
            + (name == null ? "" : name.withPrefix("") + (ignoresPrefixes ? "" : name.prefix()));
    if (node.kind() != NodeKind.ELEMENT && node.kind() != NodeKind.DOCUMENT) {
      return "[" + label + "=" + node.stringValue() + "]";
    }
    Set<String> unordered = new TreeSet<>();
    List<String> children = new ArrayList<>();
    node.walkAttributes(NodeTest.ANY, attribute -> unordered.add(of(attribute, ignoresPrefixes)));
    Axis.NAMESPACE.walk(
        node, NodeTest.ANY, namespace -> ignoresPrefixes || unordered.add(of(namespace, false)));
    node.walkChildren(NodeTest.ANY, child -> children.add(of(child, ignoresPrefixes)));
    return label + unordered + children;
  }
}
