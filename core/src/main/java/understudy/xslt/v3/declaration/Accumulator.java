package understudy.xslt.v3.declaration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Memo;
import understudy.expr.Shape;
import understudy.expr.sequence.Comma;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Traversal;
import understudy.xdm.XdmError;
import understudy.xslt.compile.Scope;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Activation;
import understudy.xslt.v3.context.Values;

/**
 * An {@code xsl:accumulator}. Its values for a whole tree are worked out when one is first needed.
 */
final class Accumulator {
  private record AccumulatorRule(List<Pattern> patterns, boolean isAtEnd, Expr value) {}

  /**
   * The values of one tree. An error takes the place of the value, and of all that follow from it.
   */
  private static final class Trace {
    final Map<Node, Supplier<Sequence>> before = new HashMap<>();
    final Map<Node, Supplier<Sequence>> after = new HashMap<>();
    Supplier<Sequence> current = Sequence::empty;
  }

  private final Memo<Map<Node, Trace>> byRoot = Memo.table();
  private final StyleElement element;
  private final List<AccumulatorRule> rules = new ArrayList<>();
  private Expr initial = Comma.EMPTY;
  private int valueSlot;

  Accumulator(StyleElement element) {
    this.element = element;
  }

  void define() {
    initial = Values.typed(element.expression("initial-value"), element, "XPTY0004");
    valueSlot = element.slots().allocate();
    Scope scope = element.scope().with(QName.of("value"), new LocalVariable(valueSlot, Shape.ANY));
    for (StyleElement rule : element.children("accumulator-rule")) {
      List<Pattern> patterns = rule.pattern("match");
      Expr value = Values.typed(Values.standalone(rule.in(scope), "select"), element, "XPTY0004");
      // The last rule that matches wins.
      rules.add(0, new AccumulatorRule(patterns, rule.attribute("phase", "").equals("end"), value));
    }
  }

  Sequence valueAt(Node node, boolean isAfter, Context context) {
    Map<Node, Trace> traces = context.environment().memo(byRoot);
    Trace trace = traces.get(node.root());
    if (trace == null) {
      trace = new Trace();
      traces.put(node.root(), trace);
      follow(
          node.root(),
          trace,
          context.frame(element.slots().count(), Activation.TOP.inFunctionCall()));
    }
    Supplier<Sequence> value = (isAfter ? trace.after : trace.before).get(node);
    if (value == null) {
      throw element.error("XTDE3400", "the accumulator's value depends on itself");
    }
    return value.get();
  }

  private void follow(Node root, Trace trace, Context frame) {
    update(trace, initial, frame.focusCurrent(root, 1, 1));
    List<Node> open = new ArrayList<>();
    Traversal.of(
        root,
        node -> {
          visit(node, false, trace, frame);
          if (node.kind() == NodeKind.ELEMENT) {
            open.add(node);
          } else if (node.kind() != NodeKind.DOCUMENT) {
            visit(node, true, trace, frame);
          }
          return true;
        },
        () -> visit(open.remove(open.size() - 1), true, trace, frame));
    if (root.kind() == NodeKind.DOCUMENT) {
      visit(root, true, trace, frame);
    }
  }

  private void visit(Node node, boolean isAtEnd, Trace trace, Context frame) {
    frame.focusCurrent(node, 1, 1);
    for (AccumulatorRule rule : rules) {
      if (rule.isAtEnd == isAtEnd && Pattern.anyMatches(rule.patterns, node, frame)) {
        update(trace, rule.value, frame);
        break;
      }
    }
    (isAtEnd ? trace.after : trace.before).put(node, trace.current);
  }

  private void update(Trace trace, Expr expr, Context frame) {
    try {
      frame.bind(valueSlot, trace.current.get());
      Sequence value = expr.evaluate(frame);
      trace.current = () -> value;
    } catch (XdmError error) {
      if (error.hasCode("XTDE3400")) {
        throw error;
      }
      trace.current =
          () -> {
            throw error;
          };
    }
  }
}
