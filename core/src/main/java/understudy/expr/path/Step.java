package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** An axis, a node test and any predicates. */
public final class Step implements NodeWalk {
  private final Axis axis;
  private final NodeTest test;
  private final Predicate[] predicates;

  /** How many of the leading predicates can be applied while the axis is being walked. */
  private final int streamed;

  /** The name, if this step is just {@code @name}. */
  private final @Nullable QName plainAttribute;

  /** Whether this is a child step without predicates, as most are. */
  private final boolean isPlainChild;

  public Step(Axis axis, NodeTest test, Predicate... predicates) {
    this.axis = axis;
    this.test = test;
    this.predicates = predicates;
    int count = 0;
    while (count < predicates.length && !predicates[count].needsSize()) {
      count++;
    }
    this.streamed = count;
    this.isPlainChild = axis == Axis.CHILD && predicates.length == 0;
    boolean isPlain = axis == Axis.ATTRIBUTE && predicates.length == 0;
    this.plainAttribute = isPlain && test.kind() == NodeKind.ATTRIBUTE ? test.name() : null;
  }

  public Axis axis() {
    return axis;
  }

  public NodeTest test() {
    return test;
  }

  public Predicate[] predicates() {
    return predicates;
  }

  public boolean isPositional() {
    for (Predicate predicate : predicates) {
      if (predicate.isPositional()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    return isPlainChild
        ? context.node().walkChildren(test, sink)
        : walkFrom(context.node(), context, sink);
  }

  @Override
  public Sequence evaluate(Context context) {
    return plainAttribute == null
        ? NodeWalk.super.evaluate(context)
        : Sequence.ofNullable(context.node().attribute(plainAttribute));
  }

  @Override
  public @Nullable Item first(Context context) {
    if (isPlainChild) {
      return context.node().firstChild(test);
    }
    return plainAttribute == null
        ? NodeWalk.super.first(context)
        : context.node().attribute(plainAttribute);
  }

  @Override
  public boolean isTrue(Context context) {
    if (isPlainChild) {
      return context.node().firstChild(test) != null;
    }
    return plainAttribute == null
        ? !walkAxis(context.node(), context, STOP)
        : context.node().attributeValue(plainAttribute) != null;
  }

  @Override
  public String asString(Context context) {
    if (plainAttribute == null) {
      Item first = first(context);
      return first == null ? "" : first.stringValue();
    }
    String value = context.node().attributeValue(plainAttribute);
    return value == null ? "" : value;
  }

  @Override
  public double asNumber(Context context) {
    return context.conversions().stringToNumber(asString(context));
  }

  public @Nullable QName plainAttribute() {
    return plainAttribute;
  }

  /** Gives the selected nodes in document order. */
  public boolean walkFrom(Node origin, Context context, NodeSink sink) {
    if (isPlainChild) {
      return origin.walkChildren(test, sink);
    }
    if (!axis.isReverse()) {
      return walkAxis(origin, context, sink);
    }
    ItemBuffer nodes = new ItemBuffer();
    walkAxis(origin, context, nodes);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (!sink.accept((Node) nodes.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Gives the selected nodes nearest first. */
  boolean walkAxis(Node origin, Context context, NodeSink sink) {
    if (plainAttribute != null) {
      Node attribute = origin.attribute(plainAttribute);
      return attribute == null || sink.accept(attribute);
    }

    if (streamed == predicates.length) {
      return stream(origin, context, sink);
    }
    ItemBuffer candidates = new ItemBuffer();
    stream(origin, context, candidates);
    Sequence nodes = candidates;
    for (int i = streamed; i < predicates.length; i++) {
      nodes = predicates[i].filter(nodes, context);
    }
    return Operands.giveAll(nodes, sink);
  }

  private boolean stream(Node origin, Context context, NodeSink sink) {
    if (streamed == 0) {
      return axis.walk(origin, test, sink);
    }
    Sieve last = new Sieve(predicates[streamed - 1], context, sink);
    Sieve first = last;
    for (int i = streamed - 2; i >= 0; i--) {
      first = new Sieve(predicates[i], context, first);
    }
    axis.walk(origin, test, first);
    return last.isOpen;
  }

  @Override
  public Shape shape() {
    for (Predicate predicate : predicates) {
      if (predicate.picksOne()) {
        return Shape.NODE;
      }
    }
    return switch (axis) {
      case SELF, PARENT -> Shape.NODE;
      case ATTRIBUTE -> test.name() == null ? Shape.PEERS : Shape.NODE;
      case CHILD, NAMESPACE, FOLLOWING_SIBLING, PRECEDING_SIBLING -> Shape.PEERS;
      default -> Shape.NODES;
    };
  }

  @Override
  public int dependencies() {
    int flags = Depends.ITEM;
    for (Predicate predicate : predicates) {
      flags |= predicate.outerDependencies();
    }
    return flags;
  }

  @Override
  public Expr[] operands() {
    Expr[] tests = new Expr[predicates.length];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = predicates[i].test();
    }
    return tests;
  }
}
