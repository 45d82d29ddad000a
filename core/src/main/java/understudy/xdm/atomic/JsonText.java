package understudy.xdm.atomic;

import understudy.host.TextHost;

/** The escapes of JSON strings. */
public final class JsonText {
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final String LETTERS = "\"\\/bfnrt";

  private JsonText() {}

  public static boolean isControl(int c) {
    return c < 0x20 || (c >= 0x7F && c <= 0x9F);
  }

  /** Whether a character is escaped when it is written in a string. */
  public static boolean needsEscape(char c) {
    return isControl(c) || c == '"' || c == '\\' || c == '/';
  }

  /** The short escape if there is one, otherwise the hexadecimal one. */
  public static String escape(char c) {
    int index = ESCAPED.indexOf(c);
    return index >= 0
        ? "\\" + LETTERS.charAt(index)
        : "\\u" + TextHost.HOST.upperCase(Integer.toHexString(0x10000 | c)).substring(1);
  }

  /** The character of the escape whose backslash is at an offset; -1 if it is malformed. */
  public static int unescape(String text, int backslash) {
    int end = backslash + length(text, backslash);
    if (end > text.length()) {
      return -1;
    }
    if (end == backslash + 2) {
      int index = LETTERS.indexOf(text.charAt(backslash + 1));
      return index < 0 ? -1 : ESCAPED.charAt(index);
    }
    int value = 0;
    for (int i = backslash + 2; i < end && value >= 0; i++) {
      int digit = "0123456789abcdefABCDEF".indexOf(text.charAt(i));
      value = digit < 0 ? -1 : value * 16 + (digit < 16 ? digit : digit - 6);
    }
    return value;
  }

  /** The length of the escape whose backslash is at an offset. */
  public static int length(String text, int backslash) {
    return text.startsWith("u", backslash + 1) ? 6 : 2;
  }
}
