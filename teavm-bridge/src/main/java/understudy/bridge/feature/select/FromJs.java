package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.values.JsValues;
import understudy.host.ClockHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.Integers;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;
import understudy.xpath.v3.Calls;

/** Makes XPath values of JavaScript's. */
final class FromJs {
  static final double LARGEST_SAFE_INTEGER = 9007199254740991d;
  private static final int DEEPEST = 200;

  final Reads reads;

  private final SelectCall call;
  private @Nullable JsMap roots;

  FromJs(SelectCall call, Reads reads) {
    this.call = call;
    this.reads = reads;
  }

  void forget() {
    roots = null;
  }

  Sequence of(@Nullable JSObject value) {
    if (value == null
        || Js.isAbsent(value)
        || !Js.typeOf(value).equals("object")
        || DomNode.isNode(value)) {
      return leaf(value);
    }
    if (JsValues.isRecord(value)) {
      return root(value);
    }
    if (!JsValues.isIterable(value) || JsValues.tagOf(value).equals("Map")) {
      return leaf(value);
    }
    JsArray array = JsArray.isArray(value) ? (JsArray) value : JsValues.toArray(value);
    reads.note(value, Reads.MEMBERS);
    List<Sequence> members = new ArrayList<>();
    for (int i = 0; i < array.getLength(); i++) {
      members.add(JsArray.isArray(array.get(i)) ? structure(array.get(i), 0) : of(array.get(i)));
    }
    return new ObjectList(this, array, members, false);
  }

  private Node root(JSObject object) {
    roots = roots == null ? JsMap.create() : roots;
    Node root = roots.find(object);
    if (root == null) {
      root = new ObjectNode(this, object);
      roots.put(object, root);
    }
    return root;
  }

  /** The value of anything but a record or an array. */
  Sequence leaf(@Nullable JSObject value) {
    if (value == null || Js.isAbsent(value)) {
      return Sequence.empty();
    }
    return switch (Js.typeOf(value)) {
      case "number" -> number(Js.number(value));
      case "boolean" -> BooleanValue.of(Js.isTruthy(value));
      case "bigint" -> Casts.cast(StringValue.of(Js.text(value)), AtomicType.INTEGER);
      case "function" -> call.toJs.originOf(value);
      case "object" -> object(value);
      default -> StringValue.of(Js.text(value));
    };
  }

  /** A whole number is an integer, so that it can stand in {@code 1 to $n}. */
  private static Numeric number(double value) {
    boolean isWhole = value == Math.floor(value) && Math.abs(value) <= LARGEST_SAFE_INTEGER;
    return isWhole && (value != 0 || 1 / value > 0)
        ? Integers.truncate(value)
        : DoubleValue.of(value);
  }

  private Sequence object(JSObject value) {
    if (DomNode.isNode(value)) {
      return call.nodes.view((DomNode) value);
    }
    if (JsValues.isIterable(value)) {
      return JsValues.tagOf(value).equals("Map") ? structure(value, 0) : of(value);
    }
    double millis = Js.number(value);
    if (Double.isNaN(millis)) {
      throw new XdmError("FORG0001", "an invalid Date has no value in XPath");
    }
    return DateTimeValue.ofEpochMillis(millis, ClockHost.HOST.timezoneAt(millis));
  }

  /** The value of {@code owner?name}. */
  Sequence property(ObjectNode owner, String name) {
    ObjectNode[] nodes = owner.named(name);
    JSObject held =
        JsValues.has(owner.isLeaf() ? null : owner.value, name) ? owner.property(name) : null;
    if (held == null || !JsArray.isArray(held)) {
      boolean isMethod = held != null && Js.typeOf(held).equals("function");
      return held == null
          ? Sequence.empty()
          : isMethod ? leaf(JsValues.bind(held, owner.value)) : valueOf(nodes[0]);
    }
    List<Sequence> members = new ArrayList<>();
    for (ObjectNode node : nodes) {
      members.add(valueOf(node));
    }
    return new ObjectList(this, (JsArray) held, members, true);
  }

  private Sequence valueOf(ObjectNode node) {
    return JsValues.isRecord(node.value) ? node : structure(node.value, 0);
  }

  /** The value with XPath's own maps and arrays in place of JavaScript's, all the way down. */
  Sequence structure(@Nullable JSObject value, int depth) {
    if (depth > DEEPEST) {
      throw new XdmError(
          XdmError.LIMIT_EXCEEDED, "an object contains itself, or nests too deeply to be a map");
    }
    boolean isMap = JsValues.tagOf(value).equals("Map");
    if (value == null || !(isMap || JsArray.isArray(value) || JsValues.isRecord(value))) {
      return leaf(value);
    }
    reads.note(value, Reads.MEMBERS);
    if (JsArray.isArray(value)) {
      List<Sequence> members = new ArrayList<>();
      for (int i = 0; i < ((JsArray) value).getLength(); i++) {
        members.add(structure(((JsArray) value).get(i), depth + 1));
      }
      return ArrayItem.of(members);
    }
    JsArray entries = isMap ? JsValues.toArray(value) : entries(value);
    MapItem map = MapItem.EMPTY;
    for (int i = 0; i < entries.getLength(); i++) {
      JsArray entry = (JsArray) entries.get(i);
      Sequence key =
          Coercion.convert(
              of(entry.get(0)),
              Calls.type("xs:anyAtomicType"),
              "XPTY0004",
              () -> "the key of a Map");
      map = map.put((Atomic) key.get(0), structure(entry.get(1), depth + 1));
    }
    return map;
  }

  /** As {@link #of}, where JavaScript's few types may stand for the declared one. */
  Sequence as(SequenceType type, @Nullable JSObject value, Supplier<String> role) {
    Sequence given = of(value);
    AtomicType target = type.itemType() instanceof SimpleType simple ? simple.castTarget() : null;
    if (target != null) {
      ItemBuffer items = new ItemBuffer();
      for (Item item : given) {
        items.add(
            item instanceof Atomic atomic && !type.itemType().matches(item)
                ? adapt(atomic, target)
                : item);
      }
      given = items;
    }
    return Coercion.convert(given, type, "XPTY0004", role);
  }

  private static Atomic adapt(Atomic value, AtomicType target) {
    boolean wantsNumber = SimpleType.of(target).isSubtypeOf(SimpleType.NUMERIC);
    if (value instanceof DoubleValue fraction && target == AtomicType.DECIMAL) {
      return JsValues.decimalOf(fraction.doubleValue());
    }
    boolean standsFor =
        value instanceof Numeric
            ? wantsNumber && (Integers.isInteger(value) || !target.isSubtypeOf(AtomicType.INTEGER))
            : !(value instanceof BooleanValue) && !wantsNumber && target != AtomicType.BOOLEAN;
    return standsFor ? Casts.cast(value, target) : value;
  }

  @JSBody(params = "object", script = "return Object.entries(object);")
  private static native JsArray entries(JSObject object);
}
