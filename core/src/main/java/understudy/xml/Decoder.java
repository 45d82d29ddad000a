package understudy.xml;

import org.jspecify.annotations.Nullable;
import understudy.host.DecodingHost;
import understudy.host.FirstMatch;
import understudy.host.TextBuffer;
import understudy.xdm.Location;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** Finds out a file's encoding and decodes it. It never guesses: malformed bytes are an error. */
public final class Decoder {
  private static final int DECLARATION_BYTES = 400;

  private Decoder() {}

  /** A byte-order mark comes first, then the transport's charset, then the XML declaration. */
  public static String xml(byte[] bytes, @Nullable String charset, String uri) {
    String label = markedEncoding(bytes);
    if (label == null) {
      label = charset != null ? charset : declaredEncoding(bytes);
    }
    return decode(bytes, label, uri, "FODC0002");
  }

  /** As {@code unparsed-text()} reads a file. */
  public static String text(byte[] bytes, @Nullable String charset, String uri) {
    String label = markedEncoding(bytes);
    return decode(
        bytes,
        label != null ? label : charset != null ? charset : declaredEncoding(bytes),
        uri,
        "FOUT1190");
  }

  private static @Nullable String markedEncoding(byte[] bytes) {
    int start = 0;
    for (int i = 0; i < 4; i++) {
      start = start << 8 | (i < bytes.length ? bytes[i] & 0xFF : 1);
    }
    if (start == 0xFFFE0000 || start == 0xFEFF || start == '<' || start == '<' << 24) {
      return "UTF-32";
    }
    // Without a mark, UTF-16 shows in the zero byte of the first '<'.
    return switch (start >>> 16) {
      case 0xFFFE, 0x3C00 -> "UTF-16LE";
      case 0xFEFF, 0x003C -> "UTF-16BE";
      default -> start >>> 8 == 0xEFBBBF ? "UTF-8" : null;
    };
  }

  private static String declaredEncoding(byte[] bytes) {
    TextBuffer ascii = TextBuffer.create();
    for (int i = 0; i < Math.min(bytes.length, DECLARATION_BYTES) && bytes[i] != '>'; i++) {
      ascii.append((char) (bytes[i] & 0xFF));
    }
    String head = ascii.text();
    String label =
        head.startsWith("<?xml") && Whitespace.skip(head, 5) > 5
            ? PseudoAttributes.parse(head.substring(5)).get("encoding")
            : null;
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return label == null || FirstMatch.of(label, "utf-16|unicode|ucs-2", true) != null
        ? "UTF-8"
        : label;
  }

  private static String decode(byte[] bytes, String label, String uri, String code) {
    String text = DecodingHost.HOST.decode(bytes, label, true);
    if (text != null) {
      return text;
    }
    String damaged = DecodingHost.HOST.decode(bytes, label, false);
    if (damaged == null) {
      throw new XdmError(
              code,
              "the encoding " + XdmError.quote(label) + " is not supported; save the file as UTF-8")
          .at(Location.of(uri, 1, 0));
    }
    throw new XdmError(
            code,
            "the bytes here are not "
                + label
                + "; save the file as UTF-8, or name its encoding in the XML declaration")
        .at(
            Input.locate(
                uri,
                Input.normalizeLineEnds(
                    damaged.substring(0, Math.max(damaged.indexOf(0xFFFD), 0)))));
  }
}
