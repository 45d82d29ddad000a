package understudy.serialize.w3c;

import understudy.serialize.Markup;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xml.XmlParser;

/**
 * A result of XSLT 3.0. A file follows every serialization parameter; a DOM is the result tree, so
 * it gets no indentation or other additions.
 */
public final class W3cOutput implements Output {
  private final Sequence value;
  private final Parameters parameters;

  /** {@code forcesHtml} stands for a declaration of the html method. */
  public W3cOutput(Sequence value, OutputProperties properties, boolean forcesHtml) {
    Parameters declared = new Parameters(properties);
    this.value = value;
    this.parameters =
        forcesHtml && !declared.method().equals("html")
            ? declared.with("method", "html").with("version", "5")
            : declared;
  }

  @Override
  public Method method() {
    return switch (parameters.method()) {
      case "xml", "xhtml" -> Method.XML;
      case "html" -> Method.HTML;
      default -> Method.TEXT;
    };
  }

  @Override
  public Node tree() {
    boolean isTree = value instanceof Node node && node.kind() == NodeKind.DOCUMENT;
    boolean takesItems = !isTree && method() == Method.TEXT && !parameters.method().equals("text");
    return Serializer.document(takesItems ? StringValue.of(toParse()) : value, parameters);
  }

  @Override
  public boolean hasDoctype() {
    return parameters.identifier("doctype-system") != null;
  }

  @Override
  public String encoding() {
    return parameters.encoding();
  }

  @Override
  public String toFile() {
    return Serializer.serialize(value, parameters.properties());
  }

  @Override
  public String toParse() {
    return Serializer.write(value, parameters.method(), forParser());
  }

  @Override
  public String toParseAsContent() {
    return Serializer.write(
        value, "xml", forParser().with("doctype-system", "").with("version", "1.0"));
  }

  private Parameters forParser() {
    OutputProperties plain =
        new OutputProperties()
            .set("encoding", "UTF-8")
            .set("omit-xml-declaration", "yes")
            .set("standalone", "omit")
            .set("include-content-type", "no")
            .set("escape-uri-attributes", "no");
    if (method() != Method.TEXT) {
      plain.set("indent", "no");
    }
    return new Parameters(parameters.properties().overriddenBy(plain));
  }

  @Override
  public void writeContent(Markup out) {
    // What a character is mapped to can be markup.
    Node content =
        parameters.properties().characterMap().isEmpty()
            ? tree()
            : XmlParser.parseFragment(toParseAsContent(), TreeInfo.UNKNOWN, Limits.DEFAULT);
    new PlainWriter(out).write(content);
  }
}
