package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.HtmlNameTest;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.JsValues;
import understudy.host.StringMap;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.UntypedValue;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.Keyed;

/**
 * A JavaScript object, or something within one, as a node. The object is a document, a property is
 * an element, and an array gives one element for each member. Properties are read when reached.
 */
final class ObjectNode extends Node implements Keyed {
  static final int NO_INDEX = -1;
  private static final ObjectNode[] NONE = {};

  final @Nullable JSObject value;
  final @Nullable ObjectNode parent;
  final String key;

  /** The place in the property's array. */
  final int index;

  private final SelectFromJs reader;

  private final int tree;
  private final int depth;
  private @Nullable StringMap<ObjectNode[]> byKey;
  private @Nullable List<ObjectNode> children;
  private int position;

  ObjectNode(SelectFromJs reader, JSObject object) {
    this(reader, NodeKind.DOCUMENT, null, "", NO_INDEX, object);
  }

  private ObjectNode(
      SelectFromJs reader,
      NodeKind kind,
      @Nullable ObjectNode parent,
      String key,
      int index,
      @Nullable JSObject value) {
    super(kind, kind == NodeKind.ELEMENT ? QName.of(key) : null);
    this.reader = reader;
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.value = value;
    this.tree = parent == null ? nextTreeNumber() : parent.tree;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** An object within itself is shown empty, so that a walk ends. */
  private boolean repeatsAnAncestor() {
    for (ObjectNode above = parent; above != null; above = above.parent) {
      if (Js.same(above.value, value)) {
        return true;
      }
    }
    return false;
  }

  boolean isLeaf() {
    return !JsValues.isRecord(value) && !JsArray.isArray(value);
  }

  /** What a property holds. An array within an array is like an object with its own name in it. */
  @Nullable JSObject property(String name) {
    return JsArray.isArray(value) ? value : Js.get(value, name);
  }

  ObjectNode[] named(String name) {
    byKey = byKey == null ? StringMap.create() : byKey;
    ObjectNode[] found = byKey.get(name);
    if (found == null) {
      found = value == null || isLeaf() ? NONE : read(value, name);
      byKey.put(name, found);
    }
    return found;
  }

  private ObjectNode[] read(JSObject object, String name) {
    reader.reads.note(object, name);
    if (JsArray.isArray(object) ? !name.equals(key) : !JsValues.has(object, name)) {
      return NONE;
    }
    JSObject held = property(name);
    if (held == null || !JsArray.isArray(held)) {
      return new ObjectNode[] {
        new ObjectNode(reader, NodeKind.ELEMENT, this, name, NO_INDEX, held)
      };
    }
    reader.reads.note(held, Reads.MEMBERS);
    JsArray members = (JsArray) held;
    ObjectNode[] nodes = new ObjectNode[members.getLength()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = new ObjectNode(reader, NodeKind.ELEMENT, this, name, i, members.get(i));
    }
    return nodes;
  }

  List<String> keys() {
    if (value == null || isLeaf() || repeatsAnAncestor()) {
      return List.of();
    }
    reader.reads.note(value, Reads.MEMBERS);
    return JsArray.isArray(value) ? List.of(key) : JsValues.keys(value);
  }

  private List<ObjectNode> children() {
    if (children == null) {
      children = new ArrayList<>();
      for (String name : keys()) {
        for (ObjectNode child : named(name)) {
          child.position = children.size();
          children.add(child);
        }
      }
      if (kind() == NodeKind.ELEMENT && isLeaf() && !stringValue().isEmpty()) {
        children.add(new ObjectNode(reader, NodeKind.TEXT, this, key, NO_INDEX, value));
      }
    }
    return children;
  }

  private @Nullable Node childAt(int at) {
    return at >= 0 && at < children().size() ? children().get(at) : null;
  }

  @Override
  public boolean walkChildren(NodeTest test, NodeSink sink) {
    String name = HtmlNameTest.writtenIn(test);
    if (name == null) {
      return super.walkChildren(test, sink);
    }
    for (ObjectNode child : named(name)) {
      if (!sink.accept(child)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Sequence lookup(Atomic name) {
    return reader.property(this, name.stringValue());
  }

  @Override
  public Sequence lookupAll() {
    ItemBuffer values = new ItemBuffer();
    for (String name : keys()) {
      values.addAll(reader.property(this, name));
    }
    return values;
  }

  @Override
  public Item asItem() {
    return isLeaf() ? this : reader.convert(value).get(0);
  }

  /** The value of a leaf, as a variable would have it. */
  Sequence typed() {
    return reader.convert(value);
  }

  /** As in JavaScript. A member of an array is true, so that the array is unless it is empty. */
  @Override
  public boolean isTrue() {
    return index != NO_INDEX || Js.isTruthy(value);
  }

  /** Text is untyped, as in XML, since it often comes from a form. */
  @Override
  public Sequence atomize() {
    boolean isTyped = isLeaf() && !Js.typeOf(value).equals("string");
    return isTyped ? typed().atomize() : new UntypedValue(stringValue());
  }

  @Override
  public String stringValue() {
    String text = "";
    if (isLeaf()) {
      Item item = typed().first();
      return item == null || item instanceof FunctionItem ? text : item.stringValue();
    }
    for (ObjectNode child : children()) {
      text += child.stringValue();
    }
    return text;
  }

  @Override
  public @Nullable Node parent() {
    return parent;
  }

  @Override
  public @Nullable Node firstChild() {
    return childAt(0);
  }

  @Override
  public @Nullable Node lastChild() {
    return childAt(children().size() - 1);
  }

  @Override
  public @Nullable Node nextSibling() {
    return sibling(1);
  }

  @Override
  public @Nullable Node previousSibling() {
    return sibling(-1);
  }

  private @Nullable Node sibling(int step) {
    return parent == null || parent.children().isEmpty() ? null : parent.childAt(position + step);
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    return true;
  }

  @Override
  public Namespaces namespaces() {
    return Namespaces.NONE;
  }

  @Override
  public int treeNumber() {
    return tree;
  }

  @Override
  protected int compareWithinTree(Node other) {
    ObjectNode mine = this;
    ObjectNode theirs = (ObjectNode) other;
    int byDepth = depth - theirs.depth;
    while (mine != theirs && mine.parent != theirs.parent) {
      if (mine.depth > theirs.depth) {
        mine = Objects.requireNonNull(mine.parent);
      } else {
        theirs = Objects.requireNonNull(theirs.parent);
      }
    }
    if (mine == theirs || mine.key.equals(theirs.key)) {
      return mine == theirs ? byDepth : mine.index - theirs.index;
    }
    // Listing the children gives them their positions. An inherited property has none.
    Objects.requireNonNull(mine.parent).children();
    return mine.position != theirs.position
        ? mine.position - theirs.position
        : mine.key.compareTo(theirs.key);
  }

  @Override
  public TreeInfo info() {
    return TreeInfo.UNKNOWN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return (tree * 31 + key.hashCode()) * 31 + index;
  }
}
