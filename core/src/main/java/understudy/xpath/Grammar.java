package understudy.xpath;

import understudy.expr.Expr;
import understudy.expr.StaticContext;

/** One version of XPath's syntax. */
public interface Grammar {
  /**
   * Parses the expression that starts at an offset, and leaves the cursor before whatever follows.
   */
  Parsed parseFrom(String text, int offset, StaticContext context);

  /** An expression, and the offset of the first token that is not part of it. */
  record Parsed(Expr expr, int end) {}

  default Expr parse(String text, StaticContext context) {
    Parsed parsed = parseFrom(text, 0, context);
    if (parsed.end() < text.length()) {
      throw new Cursor(text, parsed.end(), context).unexpected("an operator or the end");
    }
    return parsed.expr();
  }
}
