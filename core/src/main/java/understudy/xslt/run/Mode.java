package understudy.xslt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;

/** A set of template rules, and what happens to an item that none of them matches. */
public final class Mode {
  /** The key of the mode that has no name. */
  public static final QName UNNAMED = QName.of("#unnamed");

  private static final Step CHILDREN = new Step(Axis.CHILD, NodeTest.ANY);

  /** Processes the item in focus. The activation is that of the call, with its parameters. */
  public interface Handler {
    @Nullable Work handle(Context focus, Activation call, Receiver out);
  }

  /** Looks at the rule that was chosen, or at the lack of one, before it runs. */
  public interface Inspector {
    void inspect(@Nullable Rule chosen, Rule[] candidates, Context focus);
  }

  private final List<Rule> rules = new ArrayList<>();
  private @Nullable RuleIndex index;
  private Handler builtIn = this::copyText;
  private @Nullable Inspector inspector;

  public void add(Rule rule) {
    rules.add(rule);
    index = null;
  }

  public void setBuiltIn(Handler handler) {
    builtIn = handler;
  }

  public void setInspector(Inspector newInspector) {
    inspector = newInspector;
  }

  public @Nullable Work applyTo(Sequence items, Context context, Activation call, Receiver out) {
    Activation inMode = call.in(this, null);
    return new Loop(items, context.with(inMode)) {
      @Override
      protected @Nullable Work visit(Context focus) {
        return apply(focus, inMode, null, out);
      }
    }.run();
  }

  /** Runs the best of the eligible rules for the item in focus. */
  public @Nullable Work apply(
      Context focus, Activation call, @Nullable Predicate<Rule> eligible, Receiver out) {
    if (index == null) {
      index = new RuleIndex(rules);
    }
    Item item = focus.item();
    Rule[] candidates = index.candidates(item);
    Rule chosen = null;
    for (Rule rule : candidates) {
      if ((eligible == null || eligible.test(rule)) && rule.pattern().matches(item, focus)) {
        chosen = rule;
        break;
      }
    }
    if (inspector != null) {
      inspector.inspect(chosen, candidates, focus);
    }
    return chosen == null
        ? builtIn.handle(focus, call, out)
        : chosen.template().invoke(focus, call.in(this, chosen), out);
  }

  /** Applies this mode to what an expression selects, passing the call's parameters on. */
  public @Nullable Work descend(Expr select, Context focus, Activation call, Receiver out) {
    Activation deeper = call.call(Location.UNKNOWN, call.parameters(), call.ambient());
    Sequence items = select.evaluate(focus);
    if (items.isEmpty()) {
      return null;
    }
    Instruction applying = (context, to) -> applyTo(items, context, deeper, to);
    // No template has entered the level of the call, and it may be one that leaves the stack.
    return call.enter((context, to) -> deeper.enter(applying, context, to), focus, out);
  }

  /** The built-in rules of XSLT 1.0 §5.8. */
  public @Nullable Work copyText(Context focus, Activation call, Receiver out) {
    Item item = focus.item();
    NodeKind kind = item instanceof Node node ? node.kind() : NodeKind.ATTRIBUTE;
    if (kind == NodeKind.TEXT) {
      item.writeTo(out);
    } else if (kind == NodeKind.ATTRIBUTE) {
      out.text(item.stringValue());
    } else if (kind == NodeKind.ELEMENT || kind == NodeKind.DOCUMENT) {
      return descend(CHILDREN, focus, call, out);
    }
    return null;
  }
}
