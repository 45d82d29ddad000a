package understudy.api;

import java.util.List;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xslt.run.ResultDocument;

/** One result of a transformation. */
public final class Result {
  /** When a result is written as HTML although its method is xml or xhtml. */
  public enum AsHtml {
    NEVER,
    UNLESS_DECLARED,
    /** A browser reads a .html file as HTML, which XHTML's {@code <script/>} would derail. */
    IF_ROOT_IS_HTML,
    ALWAYS
  }

  private final ResultDocument document;
  private final CompiledStylesheet origin;

  Result(ResultDocument document, CompiledStylesheet origin) {
    this.document = document;
    this.origin = origin;
  }

  public String uri() {
    return document.uri();
  }

  /** A document node, unless the invocation asked for the items as they are. */
  public Sequence value() {
    return document.value();
  }

  public OutputProperties properties() {
    return document.output();
  }

  /** The local name of the outermost element, or the empty string. */
  public String rootName() {
    Node root = value().first() instanceof Node node ? node.outermostElement() : null;
    return root == null ? "" : root.requireName().local();
  }

  public Output output(AsHtml rule) {
    boolean isMarkup =
        !List.of("text", "json", "adaptive").contains(properties().get("method", ""));
    return origin.implementation.output(document, isMarkup && applies(rule));
  }

  private boolean applies(AsHtml rule) {
    return switch (rule) {
      case NEVER -> false;
      case UNLESS_DECLARED -> !origin.stylesheet.declaresOutputMethodItself();
      case IF_ROOT_IS_HTML -> rootName().equals("html");
      case ALWAYS -> true;
    };
  }
}
