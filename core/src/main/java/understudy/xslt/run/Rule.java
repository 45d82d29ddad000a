package understudy.xslt.run;

import understudy.xslt.pattern.Pattern;

/**
 * One alternative of a template's pattern.
 *
 * @param order the template's place among all declarations, with a fraction for the alternative
 */
public record Rule(
    Pattern pattern, Routine template, Precedence precedence, double priority, double order) {

  /** Negative if this rule wins over the other. */
  public int compareRank(Rule other) {
    int strength = compareStrength(other);
    return strength != 0 ? strength : (int) Math.signum(other.order - order);
  }

  /** Zero for rules that only their order sets apart. */
  public int compareStrength(Rule other) {
    if (precedence.rank() != other.precedence.rank()) {
      return Integer.compare(other.precedence.rank(), precedence.rank());
    }
    return priority > other.priority ? -1 : priority < other.priority ? 1 : 0;
  }
}
