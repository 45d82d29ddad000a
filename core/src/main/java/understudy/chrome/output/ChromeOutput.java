package understudy.chrome.output;

import org.jspecify.annotations.Nullable;
import understudy.serialize.Markup;
import understudy.serialize.MarkupText;
import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Whitespace;

/** Serializes the result of XSLT 1.0 as libxslt does, in Chrome and in {@code xsltproc}. */
public final class ChromeOutput {
  public enum Method {
    XML,
    HTML,
    TEXT
  }

  private final Node tree;
  private final OutputProperties properties;
  private final @Nullable String declaredMethod;
  private final Method method;

  /** {@code forcesHtml} stands for a declaration of the html method. */
  public ChromeOutput(Node tree, OutputProperties properties, boolean forcesHtml) {
    this.tree = tree;
    this.properties = properties;
    this.declaredMethod = forcesHtml ? "html" : properties.get("method");
    this.method =
        declaredMethod == null
            ? looksLikeHtml(tree) ? Method.HTML : Method.XML
            : declaredMethod.equals("html")
                ? Method.HTML
                : declaredMethod.equals("text") ? Method.TEXT : Method.XML;
  }

  private static boolean looksLikeHtml(Node tree) {
    for (Node child = tree.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind() == NodeKind.ELEMENT) {
        return child.requireName().uri().isEmpty() && HtmlElements.isNamed(child, "html");
      }
      if (child.kind() == NodeKind.TEXT && !Whitespace.isBlank(child.stringValue())) {
        return false;
      }
    }
    return false;
  }

  public Method method() {
    return method;
  }

  public Node tree() {
    return tree;
  }

  /** The text of a file. */
  public String toFile() {
    boolean isDeclared =
        method == Method.XML
            && tree.firstChild() != null
            && !properties.get("omit-xml-declaration", "").equals("yes");
    return isDeclared ? declaration() + body() : body();
  }

  /** The text that Chrome parses: no XML declaration, and one line feed less at the end. */
  public String toParse() {
    String body = body();
    return body.endsWith("\n") ? body.substring(0, body.length() - 1) : body;
  }

  /** Gives the result of the xml method as events, without the line feed that ends a file. */
  public void writeXml(Markup out) {
    new XmlWriter(properties, out).write(tree);
  }

  /** Whether the xml method ends the file with a line feed of its own. */
  public boolean endsLine() {
    return !properties.get("indent", "").equals("no") && tree.firstChild() != null;
  }

  public boolean hasDoctype() {
    return properties.get("doctype-public") != null || properties.get("doctype-system") != null;
  }

  private String body() {
    if (method == Method.TEXT) {
      return tree.stringValue();
    }
    if (method == Method.HTML) {
      return new HtmlWriter(tree, properties).write(tree, declaredMethod != null);
    }
    MarkupText text = new MarkupText();
    writeXml(text);
    text.rawText(endsLine() ? "\n" : "");
    return text.text();
  }

  private String declaration() {
    return "<?xml version=\""
        + properties.get("version", "1.0")
        + '"'
        + optional("encoding")
        + optional("standalone")
        + "?>\n";
  }

  private String optional(String name) {
    String value = properties.get(name);
    return value == null ? "" : " " + name + "=\"" + value + '"';
  }
}
