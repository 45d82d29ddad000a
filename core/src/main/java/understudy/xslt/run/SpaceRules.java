package understudy.xslt.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.tree.FilteredCopy;

/** The {@code xsl:strip-space} and {@code xsl:preserve-space} declarations. */
public final class SpaceRules {
  private record SpaceRule(NodeTest test, boolean strips, int precedence) {}

  private final List<SpaceRule> rules = new ArrayList<>();
  private boolean stripsAny;
  private boolean firstNameWins;

  /** Rules arrive by rising precedence. */
  public void add(NodeTest test, boolean strips, int precedence) {
    rules.add(new SpaceRule(test, strips, precedence));
    stripsAny |= strips;
  }

  /** Of two rules for the same name or namespace the first is to count, as in libxslt. */
  public void letFirstNameWin() {
    firstNameWins = true;
  }

  public Node applyTo(Node document) {
    if (!stripsAny) {
      return document;
    }
    Map<QName, Boolean> decided = new HashMap<>();
    return FilteredCopy.withoutSpace(document, name -> decided.computeIfAbsent(name, this::strips));
  }

  private boolean strips(QName element) {
    SpaceRule best = null;
    for (SpaceRule rule : rules) {
      if (rule.test.matches(NodeKind.ELEMENT, element)
          && (best == null
              || rule.precedence > best.precedence
              || outranks(rule.test.priority(), best.test.priority()))) {
        best = rule;
      }
    }
    return best != null && best.strips;
  }

  private boolean outranks(double later, double earlier) {
    return firstNameWins && later > NodeTest.ANY.priority() ? later > earlier : later >= earlier;
  }
}
