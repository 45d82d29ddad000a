package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;
import understudy.serialize.Markup;
import understudy.serialize.MarkupText;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Whitespace;
import understudy.xdm.tree.Tree;

/** Serializes the result of XSLT 1.0 as libxslt does, in Chrome and in {@code xsltproc}. */
public final class ChromeOutput implements Output {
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

  @Override
  public Method method() {
    return method;
  }

  @Override
  public Node tree() {
    return tree;
  }

  @Override
  public String encoding() {
    return properties.get("encoding", "UTF-8");
  }

  @Override
  public String toFile() {
    boolean isDeclared =
        method == Method.XML
            && tree.firstChild() != null
            && !properties.get("omit-xml-declaration", "").equals("yes");
    return (isDeclared ? declaration() : "") + body(true) + (endsLine() ? "\n" : "");
  }

  @Override
  public String toParse() {
    return withoutLastLineFeed(body(false));
  }

  /** Chrome drops the file's last line feed. Where the serializer adds none, it is the result's. */
  private String withoutLastLineFeed(String text) {
    return !endsLine() && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  @Override
  public void writeContent(Markup out) {
    new XmlWriter(properties, out, false).write(tree);
  }

  @Override
  public String toParseAsContent() {
    return withoutLastLineFeed(xml(false));
  }

  /** Whether the serializer ends the file with a line feed of its own. */
  private boolean endsLine() {
    return method == Method.HTML
        || (method == Method.XML
            && !properties.get("indent", "").equals("no")
            && tree.firstChild() != null);
  }

  @Override
  public boolean hasDoctype() {
    return properties.get("doctype-public") != null || properties.get("doctype-system") != null;
  }

  /** Gives the html method's result to a sink if it is {@link PlainHtml}. Returns whether it is. */
  public boolean writePlainHtml(HtmlSink out) {
    Tree rows = Tree.of(tree);
    // The parser passes over a doctype, which ends at the first bracket.
    String doctype = properties.get("doctype-public", "") + properties.get("doctype-system", "");
    if (declaredMethod == null || doctype.contains(">") || !PlainHtml.isPlain(rows)) {
      return false;
    }
    new HtmlWriter(rows, properties, false, out, new MarkupText()).write(true);
    return true;
  }

  private String body(boolean isFile) {
    if (method == Method.TEXT) {
      return tree.stringValue();
    }
    if (method == Method.HTML) {
      HtmlMarkup text = new HtmlMarkup();
      new HtmlWriter(Tree.of(tree), properties, isFile, text, text).write(declaredMethod != null);
      return text.text();
    }
    return xml(hasDoctype());
  }

  private String xml(boolean withDoctype) {
    MarkupText text = new MarkupText();
    new XmlWriter(properties, text, withDoctype).write(tree);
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
