package understudy.xdm;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import understudy.host.DecodingHost;
import understudy.host.TextBuffer;

/** Writes characters as the percent-escaped bytes of their UTF-8, and reads them back. */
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

  /**
   * Escapes that are not UTF-8 give the empty string. A percent sign that escapes nothing stays.
   */
  public static String decode(String uri) {
    String ascii = PercentEncoding.encode(uri, c -> true);
    byte[] bytes = new byte[ascii.length()];
    int count = 0;
    for (int i = 0; i < ascii.length(); i++) {
      int escaped = ascii.charAt(i) == '%' ? hexAt(ascii, i + 1) << 4 | hexAt(ascii, i + 2) : -1;
      bytes[count++] = (byte) (escaped < 0 ? ascii.charAt(i) : escaped);
      i += escaped < 0 ? 0 : 2;
    }
    return Objects.requireNonNullElse(
        DecodingHost.HOST.decode(Arrays.copyOf(bytes, count), "UTF-8", true), "");
  }

  private static int hexAt(String text, int index) {
    int place = index < text.length() ? "0123456789abcdefABCDEF".indexOf(text.charAt(index)) : -1;
    return place < 16 ? place : place - 6;
  }

  private static void appendByte(TextBuffer out, int value) {
    out.append('%').append(HEX.charAt((value >> 4) & 15)).append(HEX.charAt(value & 15));
  }
}
