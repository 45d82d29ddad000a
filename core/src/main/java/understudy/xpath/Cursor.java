package understudy.xpath;

import org.jspecify.annotations.Nullable;
import understudy.expr.StaticContext;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/**
 * Reads the text of an expression. There is no token stream, since what a token is depends on where
 * the parser stands. Methods that look for a token first pass over white space.
 */
public class Cursor {
  private final String text;
  private final Location location;
  private final int maxDepth;
  private int offset;
  private int depth;

  // A parser looks at one token several times before it decides.
  private int peekedAt = -1;
  private char peeked;

  public Cursor(String text, int offset, StaticContext context) {
    this.text = text;
    this.offset = offset;
    this.location = context.location();
    this.maxDepth = context.limits().maxExpressionDepth();
  }

  public final String text() {
    return text;
  }

  /** The offset as it is, which may be that of white space. */
  public final int offset() {
    return offset;
  }

  public final void moveTo(int newOffset) {
    offset = newOffset;
  }

  /** Moves to the next token and returns its offset. Later grammars skip comments too. */
  public int skipSpace() {
    if (offset < text.length() && text.charAt(offset) <= ' ') {
      offset = Whitespace.skip(text, offset);
    }
    return offset;
  }

  /** The first character of the next token, or zero at the end. */
  public final char peek() {
    if (offset != peekedAt) {
      peekedAt = skipSpace();
      peeked = offset < text.length() ? text.charAt(offset) : 0;
    }
    return peeked;
  }

  public final char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  public final boolean sees(String symbol) {
    return text.startsWith(symbol, skipSpace());
  }

  public final boolean accept(String symbol) {
    boolean found = sees(symbol);
    if (found) {
      offset += symbol.length();
    }
    return found;
  }

  /** Passes over the character that {@link #peek} gave. */
  public final void advance() {
    offset++;
  }

  /** Accepts a keyword, but not a longer name that begins with it. */
  public final boolean acceptWord(String word) {
    return sees(word) && !XmlChars.isNamePart(charAt(offset + word.length())) && accept(word);
  }

  public final void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected(XdmError.quote(symbol));
    }
  }

  /** A name without a colon, or null. */
  public final @Nullable String ncName() {
    int start = skipSpace();
    offset = XmlChars.endOfNcName(text, start);
    return offset == start ? null : text.substring(start, offset);
  }

  /** A name that may have a prefix, as written, or null. */
  public final @Nullable String lexicalName() {
    int start = skipSpace();
    offset = XmlChars.endOfNcName(text, start);
    if (offset == start) {
      return null;
    }
    if (charAt(offset) == ':' && XmlChars.isNameStart(charAt(offset + 1))) {
      offset = XmlChars.endOfNcName(text, offset + 1);
    }
    return text.substring(start, offset);
  }

  public final boolean seesString() {
    return peek() == '"' || peek() == '\'';
  }

  /** Reads from the quote that comes next to the first of its kind. */
  public final String quoted() {
    int start = skipSpace();
    int end = text.indexOf(text.charAt(start), start + 1);
    if (end < 0) {
      throw error("XPST0003", "the string has no closing quote", start);
    }
    offset = end + 1;
    return text.substring(start + 1, end);
  }

  /** Counts one more level of the expression tree, and returns the depth to go back to. */
  public final int descend() {
    if (depth >= maxDepth) {
      throw Limits.exceeded("the expression is nested too deeply", "maxExpressionDepth", maxDepth)
          .at(locate(offset));
    }
    return depth++;
  }

  public final int depth() {
    return depth;
  }

  public final void ascendTo(int outerDepth) {
    depth = outerDepth;
  }

  public Location locate(int at) {
    return location.within(text, at);
  }

  public final XdmError error(String code, String message, int at) {
    return new XdmError(code, message).at(locate(at));
  }

  public final XdmError unexpected(String expected) {
    int start = skipSpace();
    int end = Math.max(XmlChars.endOfNcName(text, start), start + 1);
    String found = start < text.length() ? XdmError.quote(text.substring(start, end)) : "the end";
    return error("XPST0003", "expected " + expected + ", but found " + found, start);
  }
}
