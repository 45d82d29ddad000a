package understudy.xdm;

import understudy.host.TextBuffer;

/** The character classes and name syntax of XML 1.0, fifth edition. */
public final class XmlChars {
  private XmlChars() {}

  public static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isChar(int codePoint) {
    return codePoint < 0x20
        ? isSpace(codePoint)
        : codePoint < 0xD800
            || (codePoint >= 0xE000 && codePoint < 0xFFFE)
            || (codePoint >= 0x10000 && codePoint <= 0x10FFFF);
  }

  /** Takes a UTF-16 unit, so the surrogates of planes 1 to 14 pass. A colon does not. */
  public static boolean isNameStart(int c) {
    if (c < 0x80) {
      return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
    }
    return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
        || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xDB7F)
        || (c >= 0xDC00 && c <= 0xDFFF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD);
  }

  public static boolean isNamePart(int c) {
    if (c < 'A') {
      return (c >= '0' && c <= '9') || c == '-' || c == '.';
    }
    return isNameStart(c) || c == 0xB7 || (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
  }

  /** Where the name without a colon that begins at {@code start} ends; {@code start} for none. */
  public static int endOfNcName(String text, int start) {
    int end = start;
    for (int length = text.length(); end < length; end++) {
      char c = text.charAt(end);
      boolean isLetter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
      if (!isLetter && !(end == start ? isNameStart(c) : isNamePart(c))) {
        break;
      }
    }
    return end;
  }

  public static boolean isNcName(String text) {
    return !text.isEmpty() && endOfNcName(text, 0) == text.length();
  }

  public static boolean isQName(String text) {
    int colon = text.indexOf(':');
    return isNcName(text.substring(colon + 1)) && (colon < 0 || isNcName(text.substring(0, colon)));
  }

  /** For the keywords of HTML and of language tags, which ignore case in ASCII only. */
  public static String asciiLowerCase(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 'A' && text.charAt(i) <= 'Z') {
        TextBuffer lower = TextBuffer.create().append(text, 0, i);
        for (int j = i; j < text.length(); j++) {
          char c = text.charAt(j);
          lower.append(c >= 'A' && c <= 'Z' ? (char) (c + 32) : c);
        }
        return lower.text();
      }
    }
    return text;
  }
}
