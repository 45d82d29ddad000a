package understudy.xdm.atomic;

import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import understudy.host.TextBuffer;
import understudy.xdm.AtomicType;

/** Text as the octets of UTF-8. */
public final class Utf8 {
  private Utf8() {}

  /** One character for each octet. */
  public static String octets(String text) {
    TextBuffer octets = TextBuffer.create();
    for (byte octet : text.getBytes(StandardCharsets.UTF_8)) {
      octets.append((char) (octet & 0xFF));
    }
    return octets.text();
  }

  /**
   * Writes as {@code %XX} every octet but those of the printable ASCII characters that are kept.
   */
  public static String percentEncode(String text, IntPredicate keeps) {
    String octets = octets(text);
    TextBuffer encoded = TextBuffer.create();
    for (int i = 0; i < octets.length(); i++) {
      char c = octets.charAt(i);
      if (c >= ' ' && c <= '~' && keeps.test(c)) {
        encoded.append(c);
      } else {
        encoded
            .append('%')
            .append(
                new BinaryValue(octets.substring(i, i + 1), AtomicType.HEX_BINARY).stringValue());
      }
    }
    return encoded.text();
  }
}
