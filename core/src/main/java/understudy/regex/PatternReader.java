package understudy.regex;

import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** Reads the text of a regular expression. */
final class PatternReader {
  static final int END = -1;

  private final String pattern;
  private boolean skipsSpace;
  private int offset;

  PatternReader(String pattern) {
    this.pattern = pattern;
  }

  /** Sets whether white space is passed over, and returns whether it was. */
  boolean skipSpace(boolean skips) {
    boolean before = skipsSpace;
    skipsSpace = skips;
    return before;
  }

  int peek() {
    offset = skipsSpace ? Whitespace.skip(pattern, offset) : offset;
    return offset < pattern.length() ? pattern.codePointAt(offset) : END;
  }

  boolean sees(String text) {
    return pattern.startsWith(text, offset);
  }

  int next() {
    int c = peek();
    if (c == END) {
      throw error("it ends too soon");
    }
    offset += Character.charCount(c);
    return c;
  }

  boolean accept(char c) {
    boolean found = peek() == c;
    offset += found ? 1 : 0;
    return found;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw error("'" + c + "' is missing");
    }
  }

  XdmError error(String fault) {
    return new XdmError(
        "FORX0002",
        XdmError.quote(pattern)
            + " is not a regular expression: at character "
            + (offset + 1)
            + ", "
            + fault);
  }
}
