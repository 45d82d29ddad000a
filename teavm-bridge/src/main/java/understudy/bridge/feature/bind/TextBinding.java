package understudy.bridge.feature.bind;

import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.DataWrites;
import understudy.bridge.feature.select.Evaluator;

/** Keeps the text of an element or of a text node. */
final class TextBinding extends Binding {
  private final DomNode node;
  private final Template template;

  TextBinding(Scope scope, DomNode node, String source, Template template) {
    super(scope, node, source);
    this.node = node;
    this.template = template;
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    DataWrites.checkText(node);
    String text = template.render(xpath -> evaluate(evaluator, xpath));
    return () -> DataWrites.setText(node, text);
  }
}
