package understudy.bridge.feature.transform;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** The values of parameters and variables in XPath 1.0's terms. */
public final class Parameters {
  private Parameters() {}

  /** {@code trees} keeps one tree for each DOM, so that a node given twice is the same node. */
  public static Sequence valueOf(@Nullable JSObject value, JsMap trees) {
    if (value == null || Js.isAbsent(value)) {
      return Sequence.empty();
    }
    if (DomNode.isNode(value)) {
      DomNode top = DomTree.topOf((DomNode) value);
      DomTree tree = trees.find(top);
      if (tree == null) {
        tree = DomTree.live(top);
        trees.put(top, tree);
      }
      return tree.find((DomNode) value);
    }
    if (JsArray.isArray(value)) {
      JsArray members = (JsArray) value;
      ItemBuffer items = new ItemBuffer();
      for (int i = 0; i < members.getLength(); i++) {
        items.addAll(valueOf(members.get(i), trees));
      }
      return items;
    }
    return switch (Js.typeOf(value)) {
      case "number" -> DoubleValue.of(Js.number(value));
      case "boolean" -> BooleanValue.of(Js.isTruthy(value));
      default -> StringValue.of(Js.text(value));
    };
  }
}
