package understudy.functions.core;

import understudy.host.TextBuffer;
import understudy.host.TextHost;

/** Positions in XPath count characters, of which some take two UTF-16 units. */
public final class Codepoints {
  private Codepoints() {}

  public static int count(String text) {
    return TextHost.HOST.hasSurrogates(text)
        ? text.codePointCount(0, text.length())
        : text.length();
  }

  /**
   * The characters from {@code start} up to {@code end}, counted from zero, as far as they exist.
   */
  public static String slice(String text, int start, int end) {
    if (!TextHost.HOST.hasSurrogates(text)) {
      return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }
    int from = advance(text, 0, start);
    return text.substring(from, advance(text, from, end - start));
  }

  public static String toText(int codePoint) {
    return codePoint < Character.MIN_SUPPLEMENTARY_CODE_POINT
        ? String.valueOf((char) codePoint)
        : TextBuffer.create().appendCodePoint(codePoint).text();
  }

  private static int advance(String text, int from, int characters) {
    int index = from;
    for (int i = 0; i < characters && index < text.length(); i++) {
      index += Character.charCount(text.codePointAt(index));
    }
    return index;
  }
}
