package understudy.bridge.values;

import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.xdm.Atomic;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** For XSLT 1.0 and XPath 1.0 on a DOM. Lists are flattened, and what has no type there is text. */
public final class XPath1FromJs extends FromJs {
  /** One tree for each DOM, so that a node given twice is the same node. */
  private final JsMap trees = JsMap.create();

  @Override
  protected Sequence node(JSObject node) {
    DomNode top = DomTree.topOf((DomNode) node);
    DomTree tree = trees.find(top);
    if (tree == null) {
      tree = DomTree.live(top);
      trees.put(top, tree);
    }
    return tree.find((DomNode) node);
  }

  @Override
  protected Sequence array(JsArray array) {
    return concatenation(array);
  }

  @Override
  protected Sequence iterable(JSObject iterable) {
    String kind = JsValues.tagOf(iterable);
    boolean holdsNodes = kind.equals("NodeList") || kind.equals("HTMLCollection");
    return holdsNodes ? concatenation(JsValues.toArray(iterable)) : other(iterable);
  }

  @Override
  protected Atomic bigInt(JSObject value) {
    return other(value);
  }

  @Override
  protected Atomic date(JSObject date) {
    return other(date);
  }

  @Override
  protected Sequence record(JSObject object) {
    return other(object);
  }

  @Override
  protected Atomic other(JSObject value) {
    return StringValue.of(Js.text(value));
  }
}
