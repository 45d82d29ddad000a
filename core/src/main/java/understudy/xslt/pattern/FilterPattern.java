package understudy.xslt.pattern;

import java.util.List;
import understudy.expr.Context;
import understudy.expr.path.Predicate;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;

/**
 * A pattern such as {@code (a | b)[@c]}. It is matched from the node upwards, and only a predicate
 * that counts positions makes it select from each ancestor.
 *
 * @param whole the same pattern by its definition
 */
public record FilterPattern(List<Pattern> alternatives, Predicate predicate, Pattern whole)
    implements Pattern {
  @Override
  public boolean matches(Item item, Context context) {
    if (!(item instanceof Node node && Pattern.anyMatches(alternatives, node, context))) {
      return false;
    }
    BooleanValue verdict = predicate.verdict(context.copy().focus(node, 1, 1));
    return verdict == null ? whole.matches(node, context) : verdict.isTrue();
  }

  @Override
  public NodeTest test() {
    return NodeTest.ANY;
  }
}
