package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.JsValues;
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
import understudy.xdm.atomic.Integers;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** The rules of {@code select}, in which an object can be walked like a tree. */
final class SelectFromJs extends FromJs {
  final Reads reads;

  private final SelectCall call;
  private @Nullable JsMap roots;

  SelectFromJs(SelectCall call, Reads reads) {
    this.call = call;
    this.reads = reads;
  }

  void forget() {
    roots = null;
  }

  /** As {@link #convert}, but an object is a node and a list is a sequence. */
  Sequence of(@Nullable JSObject value) {
    if (value == null || DomNode.isNode(value)) {
      return convert(value);
    }
    if (!JsValues.isList(value)) {
      return JsValues.isRecord(value) ? root(value) : convert(value);
    }
    JsArray array = JsArray.isArray(value) ? (JsArray) value : JsValues.toArray(value);
    reads.note(value, Reads.MEMBERS);
    List<Sequence> members = new ArrayList<>();
    for (int i = 0; i < array.getLength(); i++) {
      members.add(JsArray.isArray(array.get(i)) ? convert(array.get(i)) : of(array.get(i)));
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

  @Override
  protected Sequence node(JSObject node) {
    return call.nodes.view((DomNode) node);
  }

  @Override
  protected Numeric number(double value) {
    return integerIfWhole(value);
  }

  @Override
  protected XdmError invalidDate(JSObject date) {
    return new XdmError("FORG0001", "an invalid Date has no value in XPath");
  }

  @Override
  protected Sequence array(JsArray array) {
    reads.note(array, Reads.MEMBERS);
    return super.array(array);
  }

  @Override
  protected Sequence iterable(JSObject iterable) {
    reads.note(iterable, Reads.MEMBERS);
    return JsValues.isMap(iterable) ? super.iterable(iterable) : of(iterable);
  }

  @Override
  protected Sequence record(JSObject object) {
    reads.note(object, Reads.MEMBERS);
    return super.record(object);
  }

  @Override
  protected Sequence other(JSObject value) {
    return Js.typeOf(value).equals("function")
        ? call.toJs.originOf(value)
        : StringValue.of(Js.text(value));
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
          : isMethod ? convert(JsValues.bind(held, owner.value)) : valueOf(nodes[0]);
    }
    List<Sequence> members = new ArrayList<>();
    for (ObjectNode node : nodes) {
      members.add(valueOf(node));
    }
    return new ObjectList(this, (JsArray) held, members, true);
  }

  private Sequence valueOf(ObjectNode node) {
    return JsValues.isRecord(node.value) ? node : convert(node.value);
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
}
