package understudy.xdm;

/**
 * A place in a file or in an expression. Unknown parts are empty or zero.
 *
 * @param construct what stands there, such as {@code xsl:value-of}
 * @param expression the text of the XPath expression, if the place is inside one
 * @param offset where in that text, counted from zero
 */
public record Location(
    String uri, int line, int column, String construct, String expression, int offset) {
  public static final Location UNKNOWN = of("", 0, 0);

  public static Location of(String uri, int line, int column) {
    return new Location(uri, line, column, "", "", 0);
  }

  public Location within(String expressionText, int at) {
    return new Location(uri, line, column, construct, expressionText, at);
  }

  /** {@code file:line:column}, as far as they are known. */
  public String position() {
    String file = uri.isEmpty() && line > 0 ? "input" : uri;
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }

  /** The instruction and the expression, for the end of a message. */
  public String detail() {
    String detail = construct.isEmpty() ? "" : "\n  in " + construct;
    if (expression.isEmpty()) {
      return detail;
    }
    int start = Math.max(0, offset - 60);
    String excerpt = expression.substring(start, Math.min(expression.length(), offset + 60));
    return detail
        + "\n    "
        + excerpt.replace('\n', ' ').replace('\t', ' ')
        + "\n    "
        + " ".repeat(offset - start)
        + "^";
  }
}
