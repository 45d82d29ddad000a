package understudy.xslt.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Memo;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xslt.pattern.Pattern;

/**
 * Finds a node's place for {@code xsl:number}. Counting backwards stops at the nearest node that
 * was counted before, so numbering a whole list takes linear time, in any order.
 */
public final class NodeCounter {
  private final String level;
  private final List<Pattern> count;
  private final List<Pattern> from;
  private final boolean countsBoundary;
  private final boolean isRepeatable;
  private final Memo<Map<Node, Integer>> counted = Memo.table();

  /**
   * Takes the attributes of the instruction.
   *
   * @param count empty for nodes of the same kind and name
   * @param countsBoundary whether a document, or the ancestor that matches {@code from}, can itself
   *     be counted
   * @param isRepeatable whether the patterns match the same nodes every time
   */
  public NodeCounter(
      String level,
      List<Pattern> count,
      List<Pattern> from,
      boolean countsBoundary,
      boolean isRepeatable) {
    this.level = level;
    this.count = count;
    this.from = from;
    this.countsBoundary = countsBoundary;
    this.isRepeatable = isRepeatable;
  }

  public List<Integer> numbers(Node node, Context context) {
    Counting counting = new Counting(node, context);
    List<Integer> numbers = new ArrayList<>();
    if (level.equals("any")) {
      numbers.add(counting.before(node, true));
      return numbers;
    }
    for (Node ancestor = node; ancestor != null; ancestor = ancestor.parent()) {
      boolean isBoundary = ancestor.kind() == NodeKind.DOCUMENT || counting.matches(from, ancestor);
      if ((countsBoundary || !isBoundary) && counting.counts(ancestor)) {
        numbers.add(0, counting.before(ancestor, false));
      }
      if (isBoundary || (!numbers.isEmpty() && !level.equals("multiple"))) {
        break;
      }
    }
    return numbers;
  }

  /** One evaluation. */
  private final class Counting {
    private final Node numbered;
    private final Context focus;
    private final Map<Node, Integer> known;

    Counting(Node numbered, Context context) {
      this.numbered = numbered;
      this.focus = context.copy();
      this.known = isRepeatable ? context.environment().memo(counted) : new HashMap<>();
    }

    boolean matches(List<Pattern> patterns, Node node) {
      return Pattern.anyMatches(patterns, node, focus.focusCurrent(node, 1, 1));
    }

    boolean counts(Node node) {
      return count.isEmpty()
          ? node.kind() == numbered.kind() && Objects.equals(node.name(), numbered.name())
          : matches(count, node);
    }

    /** Counts from a node backwards, through its siblings or through the whole document. */
    int before(Node start, boolean anyLevel) {
      List<Node> passed = new ArrayList<>();
      List<Integer> steps = new ArrayList<>();
      int total = 0;
      for (Node node = start;
          node != null;
          node = anyLevel ? previous(node) : node.previousSibling()) {
        boolean counts = counts(node);
        // Without a pattern, what is known of a node holds only for its own name.
        boolean isKept =
            counts
                || (!count.isEmpty()
                    && node.kind() == start.kind()
                    && Objects.equals(node.name(), start.name()));
        Integer earlier = isKept ? known.get(node) : null;
        if (earlier != null) {
          total = earlier;
          break;
        }
        if (isKept) {
          passed.add(node);
          steps.add(counts ? 1 : 0);
        }
        if (anyLevel && matches(from, node)) {
          break;
        }
      }
      for (int i = passed.size() - 1; i >= 0; i--) {
        total += steps.get(i);
        known.put(passed.get(i), total);
      }
      return total;
    }
  }

  private static @Nullable Node previous(Node node) {
    Node before = node.previousSibling();
    return before == null ? node.parent() : before.lastDescendantOrSelf();
  }
}
