package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Whitespace;

/** An xs:hexBinary or an xs:base64Binary. */
public final class BinaryValue extends Atomic {
  private static final String HEX = "0123456789ABCDEF";
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final String octets;
  private final AtomicType type;

  /** Each character of {@code octets} is one octet, so that they compare and hash as strings. */
  public BinaryValue(String octets, AtomicType type) {
    this.octets = octets;
    this.type = type;
  }

  static @Nullable BinaryValue parse(String text, AtomicType type) {
    boolean isHex = type == AtomicType.HEX_BINARY;
    String digits = isHex ? text : Whitespace.collapse(text).replace(" ", "");
    int padding = isHex ? 0 : digits.endsWith("==") ? 2 : digits.endsWith("=") ? 1 : 0;
    TextBuffer octets = TextBuffer.create();
    int pending = 0;
    int bits = 0;
    for (int i = 0; i < digits.length() - padding; i++) {
      char c = digits.charAt(i);
      int digit = isHex ? HEX.indexOf(c >= 'a' && c <= 'f' ? c - 32 : c) : BASE64.indexOf(c);
      if (digit < 0) {
        return null;
      }
      pending = pending << width(type) | digit;
      bits += width(type);
      if (bits >= 8) {
        bits -= 8;
        octets.append((char) (pending >> bits));
        pending &= (1 << bits) - 1;
      }
    }
    return pending == 0 && digits.length() % (isHex ? 2 : 4) == 0
        ? new BinaryValue(octets.text(), type)
        : null;
  }

  /** The bits in one digit. */
  private static int width(AtomicType type) {
    return type == AtomicType.HEX_BINARY ? 4 : 6;
  }

  public String octets() {
    return octets;
  }

  @Override
  public AtomicType type() {
    return type;
  }

  @Override
  public String stringValue() {
    boolean isHex = type == AtomicType.HEX_BINARY;
    int width = width(type);
    TextBuffer text = TextBuffer.create();
    for (int bit = 0; bit < octets.length() * 8; bit += width) {
      int index = bit / 8;
      int pair =
          octets.charAt(index) << 8 | (index + 1 < octets.length() ? octets.charAt(index + 1) : 0);
      text.append(
          (isHex ? HEX : BASE64).charAt((pair >> (16 - width - bit % 8)) & ((1 << width) - 1)));
    }
    return text.append(isHex ? "" : "=".repeat(-text.length() & 3)).text();
  }
}
