package understudy.xslt.pattern;

import java.util.List;
import understudy.expr.Context;
import understudy.xdm.Item;
import understudy.xdm.NodeTest;

/** One alternative of an XSLT pattern. */
public interface Pattern {
  /** The context supplies variables and {@code current()}; its focus is neither used nor moved. */
  boolean matches(Item item, Context context);

  /** A test that every matching node passes, by which rules and keys are indexed. */
  NodeTest test();

  /** The default priority (XSLT 3.0 §6.5). */
  default double priority() {
    return 0.5;
  }

  static boolean anyMatches(List<Pattern> alternatives, Item item, Context context) {
    for (int i = 0; i < alternatives.size(); i++) {
      if (alternatives.get(i).matches(item, context)) {
        return true;
      }
    }
    return false;
  }
}
