package understudy.expr;

import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** What a version of XPath tells the optimizer about {@code =}, so that it can look values up. */
public interface Equality {
  /** What is compared of an operand. Strings and nodes are equal if their text is. */
  Sequence values(Sequence operand);

  /** A value as it compares with a number; NaN if a double cannot stand for it. */
  double number(Item value, Context context);
}
