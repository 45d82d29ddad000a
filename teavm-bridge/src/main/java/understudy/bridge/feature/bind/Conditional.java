package understudy.bridge.feature.bind;

import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.Evaluator;

/** Keeps a node in the page while a condition holds. A comment keeps its place meanwhile. */
final class Conditional extends Binding {
  /** For the bindings inside the node. */
  final Scope content;

  private final DomNode node;
  private final DomNode placeholder;
  private final String xpath;

  Conditional(Scope scope, DomNode node, String xpath) {
    super(scope, node, xpath);
    this.content = new Scope(scope);
    this.node = node;
    this.placeholder = node.document().createComment("");
    this.xpath = xpath;
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    boolean holds = evaluate(evaluator, xpath).isTrue();
    return () -> show(holds);
  }

  /** A condition that fails or has to wait does not show what it guards. */
  @Override
  void onNoResult() {
    show(false);
  }

  private void show(boolean isShown) {
    content.setHidden(!isShown);
    DomNode leaving = isShown ? placeholder : node;
    DomNode parent = leaving.getParentNode();
    if (parent != null) {
      parent.insertBefore(isShown ? node : placeholder, leaving);
      leaving.remove();
    }
  }
}
