package understudy.xpath.v1;

import understudy.expr.Numerals;
import understudy.xdm.Axis;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * Tells that an expression is free of syntax errors, in one loop that builds nothing. It never
 * passes what {@link XPath1Parser} refuses, and gives up on a few rare forms that are right.
 */
public final class XPath1Check {
  // What comes next. Each of the first four allows less than the one before it.
  private static final int OPERAND = 0;
  private static final int PATH = 1;
  private static final int STEP = 2;
  private static final int NODE_TEST = 3;
  private static final int OPERATOR = 4;
  private static final int OPERATOR_OR_PREDICATE = 5;

  // The open brackets are the digits of a number in base 4.
  private static final int GROUP = 1;
  private static final int CALL = 2;
  private static final int PREDICATE = 3;
  private static final int TOO_DEEP = 1 << 26;

  private XPath1Check() {}

  public static boolean isExpression(String text) {
    return end(text, 0) == text.length();
  }

  public static boolean isValueTemplate(String text) {
    int from = 0;
    for (int open = text.indexOf("{"); open >= 0; open = text.indexOf("{", from)) {
      int end = end(text, open + 1);
      if (end < 0 || text.indexOf("}", from) != end) {
        return false;
      }
      from = end + 1;
    }
    return text.indexOf("}", from) < 0;
  }

  /** Where the expression ends, which is at a curly bracket or with the text; or else -1. */
  private static int end(String text, int start) {
    int expected = OPERAND;
    int brackets = 0;
    int length = text.length();
    for (int i = start; brackets < TOO_DEEP; ) {
      char c = i < length ? text.charAt(i) : '}';
      char next = ++i < length ? text.charAt(i) : '}';
      if (c == ' ' || c == '\n' || c == '\t' || (c == '-' && expected == OPERAND)) {
        continue;
      }
      if (c == '/' && (expected <= PATH || expected >= OPERATOR)) {
        boolean isRootAlone = expected <= PATH && (next == '}' || next == ')');
        i += next == '/' ? 1 : 0;
        expected = isRootAlone ? OPERATOR : STEP;
      } else if (expected >= OPERATOR) {
        if (c == '}') {
          return brackets == 0 ? i - 1 : -1;
        }
        int innermost = brackets & 3;
        if (c == ']' ? innermost == PREDICATE : c == ')' && innermost % PREDICATE != 0) {
          brackets >>= 2;
          expected = OPERATOR_OR_PREDICATE;
          continue;
        }
        if (c == '[' && expected == OPERATOR_OR_PREDICATE) {
          brackets = brackets * 4 + PREDICATE;
        } else if (c != ',' || innermost != CALL) {
          int width = operatorWidth(text, i - 1, c, next);
          if (width == 0) {
            return -1;
          }
          i += width - 1;
        }
        expected = c == '|' ? PATH : OPERAND;
      } else if (c == '@' && expected <= STEP) {
        expected = NODE_TEST;
      } else if (c == '.' && expected <= STEP) {
        i += next == '.' ? 1 : 0;
        expected = OPERATOR;
      } else if (c == '(' && expected <= PATH) {
        brackets = brackets * 4 + GROUP;
        expected = OPERAND;
      } else {
        int from = i - 1;
        i = expected <= PATH ? endOfPrimary(text, from, c) : from;
        i = i > from ? i : c == '*' ? from + 1 : endOfName(text, from);
        if (i == from) {
          return -1;
        }
        next = i < length ? text.charAt(i) : '}';
        boolean isName = c >= 'A';
        int before = expected;
        expected = OPERATOR_OR_PREDICATE;
        if (isName && next == ':' && text.startsWith(":*", i) && text.indexOf(":", from) == i) {
          i += 2;
        } else if (isName && next == ':') {
          if (before == NODE_TEST
              || !text.startsWith("::", i)
              || Axis.named(text.substring(from, i)) == null) {
            return -1;
          }
          i += 2;
          expected = NODE_TEST;
        } else if (isName && (next == '(' || (next == ' ' && text.startsWith(" (", i)))) {
          boolean isKindTest = XPath1Paths.kindTest(text.substring(from, i)) != null;
          i = Whitespace.skip(text, text.indexOf("(", i) + 1);
          boolean isEmpty = text.startsWith(")", i);
          if (isKindTest ? !isEmpty : before > PATH) {
            return -1;
          }
          i += isEmpty ? 1 : 0;
          brackets = isEmpty ? brackets : brackets * 4 + CALL;
          expected = isEmpty ? expected : OPERAND;
        }
      }
    }
    return -1;
  }

  private static int operatorWidth(String text, int at, char c, char next) {
    if (c < 'a' || c == '|') {
      boolean isPair = next == '=' && (c == '!' || c == '<' || c == '>');
      return isPair ? 2 : "=<>+-*|".indexOf(c) >= 0 ? 1 : 0;
    }
    String word = c == 'o' ? "or" : c == 'a' ? "and" : c == 'd' ? "div" : "mod";
    return text.startsWith(word, at) ? word.length() : 0;
  }

  /** The end of a variable, a string or a number; {@code start} for none. */
  private static int endOfPrimary(String text, int start, char c) {
    if (c == '$') {
      int end = endOfName(text, start + 1);
      return end > start + 1 ? end : start;
    }
    if (c == '\'' || c == '"') {
      return Math.max(text.indexOf(c, start + 1) + 1, start);
    }
    return c <= '9' ? Numerals.endOfDecimal(text, start) : start;
  }

  private static int endOfName(String text, int start) {
    int end = XmlChars.endOfNcName(text, start);
    if (end == start || end == text.length() || text.charAt(end) != ':') {
      return end;
    }
    int local = XmlChars.endOfNcName(text, end + 1);
    return local > end + 1 ? local : end;
  }
}
