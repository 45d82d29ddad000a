package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.host.TextPattern;

/** Operations on XML's white space: space, tab, line feed and carriage return. */
public final class Whitespace {
  private static final TextPattern NOT_SPACE = TextHost.HOST.pattern("[^ \n\t\r]");

  private Whitespace() {}

  public static boolean isBlank(String text) {
    return text.isEmpty() || (text.charAt(0) <= ' ' && !NOT_SPACE.isFoundIn(text));
  }

  /** The first index from {@code start} on that does not hold white space. */
  public static int skip(String text, int start) {
    int index = start;
    for (int length = text.length(); index < length; index++) {
      // As XmlChars.isSpace. Until a browser has optimized this, a call costs more than the test.
      char c = text.charAt(index);
      if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
        break;
      }
    }
    return index;
  }

  public static String trim(String text) {
    int start = skip(text, 0);
    int end = text.length();
    while (end > start && text.charAt(end - 1) <= ' ' && XmlChars.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Trims, and turns each inner run into one space. */
  public static String collapse(String untrimmed) {
    String text = trim(untrimmed);
    TextBuffer result = TextBuffer.create();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' && XmlChars.isSpace(c) && (c != ' ' || XmlChars.isSpace(text.charAt(i + 1)))) {
        result.append(text, copied, i).append(' ');
        copied = skip(text, i);
        i = copied;
      }
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).text();
  }

  public static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = skip(text, 0);
    while (start < text.length()) {
      int end = start;
      while (end < text.length()
          && (text.charAt(end) > ' ' || !XmlChars.isSpace(text.charAt(end)))) {
        end++;
      }
      tokens.add(text.substring(start, end));
      start = skip(text, end);
    }
    return tokens;
  }
}
