package understudy.xdm;

import java.util.function.IntPredicate;
import understudy.host.TextBuffer;

/** Writes characters as the percent-escaped bytes of their UTF-8. */
public final class PercentEncoding {
  private static final String HEX = "0123456789ABCDEF";

  private PercentEncoding() {}

  /** Escapes everything beyond ASCII, and the ASCII characters that are not to be kept. */
  public static String encode(String text, IntPredicate keeps) {
    TextBuffer out = TextBuffer.create();
    int copied = 0;
    for (int i = 0, next; i < text.length(); i = next) {
      int c = text.codePointAt(i);
      next = i + Character.charCount(c);
      if (c >= 0x80 || !keeps.test(c)) {
        out.append(text, copied, i);
        copied = next;
        int following = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        appendByte(out, following == 0 ? c : (0xFF80 >> following) | (c >> (6 * following)));
        while (--following >= 0) {
          appendByte(out, 0x80 | ((c >> (6 * following)) & 0x3F));
        }
      }
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).text();
  }

  private static void appendByte(TextBuffer out, int value) {
    out.append('%').append(HEX.charAt((value >> 4) & 15)).append(HEX.charAt(value & 15));
  }
}
