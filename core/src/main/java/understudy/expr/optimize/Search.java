package understudy.expr.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Rewritten;
import understudy.expr.Streamed;
import understudy.expr.index.Repetition;
import understudy.expr.path.Filter;
import understudy.expr.path.Predicate;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * A search of candidates by key, as in {@code $all[@ref = $id]}, or by position, as in {@code
 * row[$i]}. It runs as it was written until a loop repeats it on the same candidates. From then on
 * it keeps them, and looks up the few that its predicates need to see.
 */
final class Search implements Rewritten, Streamed {
  private final Expr original;
  private final Expr candidates;
  private final Inputs inputs;
  private final @Nullable Equation equation;
  private final Predicate[] predicates;
  private final boolean countsSiblings;

  /**
   * The predicates turn the candidates into the original.
   *
   * @param countsSiblings whether their positions count among the children of each parent
   */
  Search(
      Expr original,
      Expr candidates,
      @Nullable Equation equation,
      boolean countsSiblings,
      Predicate... predicates) {
    this.original = original;
    this.candidates = candidates;
    this.inputs = new Inputs(candidates, false);
    this.equation = equation;
    this.countsSiblings = countsSiblings;
    this.predicates = predicates;
  }

  @Override
  public Expr original() {
    return original;
  }

  private Expr chosen(Context context) {
    Repetition known = inputs.repetition(context);
    if (known == null || !known.isFrequent()) {
      return original;
    }
    Sequence all;
    Sequence found;
    try {
      all = known.valueOf(candidates, context);
      found = equation == null ? all : equation.narrow(all, known, context);
    } catch (XdmError error) {
      // The original raises it, unless it stops early or another condition guards it.
      return original;
    }
    if (!countsSiblings) {
      return filtered(found);
    }
    if (found == all && known.siblings == null) {
      known.siblings = byParent(all);
    }
    List<ItemBuffer> groups =
        found == all ? Objects.requireNonNull(known.siblings) : byParent(found);
    if (groups.size() == 1) {
      return filtered(found);
    }
    ItemBuffer nodes = new ItemBuffer();
    for (Sequence group : groups) {
      filtered(group).walk(context, nodes);
    }
    return new Literal(nodes.inDocumentOrder());
  }

  private Expr filtered(Sequence items) {
    Expr expr = new Literal(items);
    for (Predicate predicate : predicates) {
      expr = new Filter(expr, predicate);
    }
    return expr;
  }

  private static List<ItemBuffer> byParent(Sequence nodes) {
    List<ItemBuffer> groups = new ArrayList<>();
    Map<@Nullable Node, ItemBuffer> ofParent = new HashMap<>();
    for (Item node : nodes) {
      ItemBuffer group = ofParent.computeIfAbsent(((Node) node).parent(), key -> new ItemBuffer());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(node);
    }
    return groups;
  }

  @Override
  public Sequence evaluate(Context context) {
    return chosen(context).evaluate(context);
  }

  @Override
  public boolean isTrue(Context context) {
    return chosen(context).isTrue(context);
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    return chosen(context).walk(context, sink);
  }
}
