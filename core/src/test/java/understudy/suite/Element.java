package understudy.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.StaticContext;
import understudy.xdm.BaseUri;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xpath.v3.StandardContext;
import understudy.xpath.v3.XPath3;

/** An element of a suite's catalog, with the few ways in which runners read one. */
public record Element(Node node) {
  public static Element load(Path file) {
    return new Element(FileFetcher.loader().document(file.toUri().toString()).outermostElement());
  }

  public String name() {
    return node.name().local();
  }

  public String get(String attribute) {
    return node.attributeValue(QName.of(attribute));
  }

  public String get(String attribute, String fallback) {
    return Objects.requireNonNullElse(get(attribute), fallback);
  }

  public boolean flag(String attribute) {
    return List.of("true", "yes", "1").contains(get(attribute, ""));
  }

  /** An attribute that holds a relative URI, resolved. */
  public String uri(String attribute) {
    return BaseUri.resolve(get(attribute, ""), node.info().baseUri());
  }

  public String text() {
    return node.stringValue();
  }

  public List<Element> children() {
    List<Element> children = new ArrayList<>();
    node.walkChildren(NodeTest.of(NodeKind.ELEMENT), child -> children.add(new Element(child)));
    return children;
  }

  public List<Element> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  public Element child(String name) {
    return children(name).stream().findFirst().orElse(null);
  }

  /** The element's prefixes, the customary ones, and the variable {@code $result}. */
  public StaticContext context(Sequence result) {
    return new StandardContext() {
      @Override
      public String namespaceUri(String prefix) {
        String uri = node.namespaces().uriOf(prefix);
        return uri.isEmpty() ? super.namespaceUri(prefix) : uri;
      }

      @Override
      public Expr variable(QName name) {
        return name.equals(QName.of("result")) ? new Literal(result) : null;
      }

      @Override
      public String baseUri() {
        return node.info().baseUri();
      }
    };
  }

  public QName qName(String attribute) {
    return context(Sequence.empty())
        .expandOrFail(get(attribute).replaceFirst("^xsl:", "Q{" + Uris.XSLT + "}"), "", "XPST0081");
  }

  /** Evaluates XPath 3.1. A single item of {@code result} is the context item too. */
  public Sequence evaluate(String xpath, Sequence result) {
    StaticContext context = context(result);
    Expr expr = XPath3.GRAMMAR.parse(xpath, context);
    Environment environment =
        new Environment(Conversions.XPATH_1, FileFetcher.loader(), Limits.DEFAULT, message -> {});
    return expr.evaluate(
        Context.of(environment, context.slots().count(), null)
            .focus(result.size() == 1 ? result.get(0) : null, 1, 1));
  }
}
