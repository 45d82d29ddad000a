package understudy.bridge.compat.fontoxpath;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionItem;
import understudy.xpath.v3.Calls;

/** Shapes the value of an expression as one of fontoxpath's return types asks. */
final class Results {
  private static final int ANY = 0;
  private static final int NUMBER = 1;
  private static final int STRING = 2;
  private static final int BOOLEAN = 3;
  private static final int NODES = 7;
  private static final int FIRST_NODE = 9;
  private static final int STRINGS = 10;
  private static final int MAP = 11;
  private static final int ARRAY = 12;
  private static final int NUMBERS = 13;
  private static final int ALL_RESULTS = 14;

  private final FontoCall call;
  private final FontoToJs toJs;
  private final String text;

  Results(FontoCall call, String text) {
    this.call = call;
    this.toJs = call.toJs;
    this.text = text;
  }

  @Nullable JSObject of(Sequence value, int type) {
    return of(context -> value, Context.of(call, 0, null), type);
  }

  /** Evaluates no more of the expression than the type needs. */
  @Nullable JSObject of(Expr expr, Context context, int type) {
    return switch (type) {
      case ANY -> any(expr.evaluate(context));
      case BOOLEAN -> Js.of(expr.isTrue(context));
      case NUMBER -> Js.of(expr.first(context) instanceof Numeric n ? n.doubleValue() : Double.NaN);
      case STRING -> joined(strings(expr.evaluate(context)));
      case STRINGS -> strings(expr.evaluate(context));
      case FIRST_NODE -> toJs.of(checked(Sequence.ofNullable(expr.first(context)), "node()?"));
      case NODES -> toJs.all(checked(expr.evaluate(context), "node()*"));
      case NUMBERS -> toJs.all(checked(expr.evaluate(context), "xs:numeric*"));
      case MAP -> toJs.of(checked(expr.evaluate(context), "map(*)"));
      case ARRAY -> toJs.of(checked(expr.evaluate(context), "array(*)"));
      case ALL_RESULTS -> toJs.all(expr.evaluate(context));
      default -> throw new XdmError("FOER0000", "there is no return type " + type);
    };
  }

  private Sequence checked(Sequence value, String type) {
    return Coercion.check(
        value, Calls.type(type), "XPTY0004", () -> "the result of " + XdmError.quote(text));
  }

  /**
   * Attributes, and nodes among other items, give their values. One item comes without an array.
   */
  private JSObject any(Sequence value) {
    boolean isKept = value.size() == 1 && value.get(0) instanceof FunctionItem;
    Sequence items = isKept || areNodesOtherThanAttributes(value) ? value : value.atomize();
    JsArray array = JsArray.create();
    for (Item item : items) {
      array.push(
          item instanceof QNameValue name ? FontoToJs.qualifiedName(name.name()) : toJs.item(item));
    }
    return array.getLength() == 1 ? array.get(0) : array;
  }

  private static boolean areNodesOtherThanAttributes(Sequence items) {
    for (Item item : items) {
      if (!(item instanceof Node node) || node.kind() == NodeKind.ATTRIBUTE) {
        return false;
      }
    }
    return true;
  }

  private static JsArray strings(Sequence value) {
    JsArray strings = JsArray.create();
    for (Item item : value.atomize()) {
      strings.push(Js.of(item.stringValue()));
    }
    return strings;
  }

  @JSBody(params = "strings", script = "return strings.join(' ');")
  private static native JSObject joined(JsArray strings);
}
