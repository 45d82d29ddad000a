package understudy.bridge.compat.xpath;

import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.ToJs;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/** The values of the package {@code xpath}: a string, a number, a boolean or an array of nodes. */
final class XPathValues {
  private XPathValues() {}

  static FromJs fromJs(Forest forest) {
    return new FromJs() {
      @Override
      protected Node node(JSObject node) {
        return forest.toNode(node);
      }

      @Override
      protected Sequence array(JsArray given) {
        ItemBuffer nodes = new ItemBuffer();
        for (int i = 0; i < given.getLength(); i++) {
          nodes.add(node(given.get(i)));
        }
        return nodes.inDocumentOrder();
      }
    };
  }

  static ToJs toJs(Forest forest) {
    return new ToJs() {
      @Override
      protected JSObject node(Node node) {
        return forest.toDom(node);
      }
    };
  }
}
