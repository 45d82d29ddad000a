package understudy.server.result;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.DecodingHost;
import understudy.host.FirstMatch;
import understudy.host.TextBuffer;
import understudy.server.http.Lists;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * An encoding that browsers read. Platforms decode many and write only UTF-8, so the others are
 * written by inverting their decoders.
 */
public final class PageEncoding {
  /** What stands for a character that the encoding lacks. */
  interface Escapes {
    /** Is asked about ever later places of the text. */
    String at(int index, int codePoint);
  }

  private enum Kind {
    UTF_8,
    UTF_16LE,
    UTF_16BE,
    LEGACY
  }

  public static final PageEncoding UTF_8 = new PageEncoding("UTF-8", Kind.UTF_8);

  private static final int FIRST_TRAIL = 0x40;
  private static final int TRAILS = 0xFF - FIRST_TRAIL;

  /** By label, of which the Encoding Standard has some two hundred. */
  private static final Map<String, PageEncoding> KNOWN = new HashMap<>();

  private final String label;
  private final Kind kind;

  /** The one or two bytes of each character beyond ASCII, or zero. It is made on first need. */
  private char @Nullable [] codes;

  private PageEncoding(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** UTF-8 stands in for an encoding that browsers do not know. */
  static PageEncoding named(String written) {
    String label = XmlChars.asciiLowerCase(Whitespace.trim(written));
    PageEncoding known = KNOWN.get(label);
    if (known == null) {
      boolean isToken = FirstMatch.of(label, "^[\\w.:-]+$", false) != null;
      String probe = isToken ? decode(label, (byte) 'A', (byte) 0) : null;
      if (probe == null || "\u00E9".equals(decode(label, (byte) 0xC3, (byte) 0xA9))) {
        return UTF_8;
      }
      Kind wide = probe.equals("A") ? Kind.UTF_16LE : Kind.UTF_16BE;
      known = new PageEncoding(label, probe.length() == 1 ? wide : Kind.LEGACY);
      KNOWN.put(label, known);
    }
    return known;
  }

  String label() {
    return label;
  }

  /** For UTF-8, or for text that is ASCII. */
  public byte[] encode(String text) {
    return encode(text, (index, codePoint) -> "?");
  }

  byte[] encode(String text, Escapes escapes) {
    return switch (kind) {
      case UTF_8 -> text.getBytes(StandardCharsets.UTF_8);
      case UTF_16LE -> wide(text, 0);
      case UTF_16BE -> wide(text, 1);
      case LEGACY -> ByteText.toBytes(narrow(text, escapes));
    };
  }

  private static byte[] wide(String unmarked, int low) {
    String text = '\uFEFF' + unmarked;
    byte[] bytes = new byte[2 * text.length()];
    for (int i = 0; i < text.length(); i++) {
      bytes[2 * i + low] = (byte) text.charAt(i);
      bytes[2 * i + 1 - low] = (byte) (text.charAt(i) >> 8);
    }
    return bytes;
  }

  private String narrow(String text, Escapes escapes) {
    TextBuffer out = TextBuffer.create();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 && i >= copied) {
        int codePoint = text.codePointAt(i);
        char code = codePoint > 0xFFFF ? 0 : codes()[codePoint];
        out.append(text, copied, i);
        if (code == 0) {
          out.append(escapes.at(i, codePoint));
        } else if (code > 0xFF) {
          out.append((char) (code >> 8)).append((char) (code & 0xFF));
        } else {
          out.append(code);
        }
        copied = i + Character.charCount(codePoint);
      }
    }
    return out.append(text, copied, text.length()).text();
  }

  private char[] codes() {
    if (codes == null) {
      char[] table = new char[0x10000];
      for (int first = 0x80; first <= 0xFF; first++) {
        if (!enter(table, Objects.requireNonNull(decode(label, (byte) first)), first)) {
          enterPairs(table, first);
        }
      }
      codes = table;
    }
    return codes;
  }

  /** Decodes all that start with one byte in a single call, each on a line of its own. */
  private void enterPairs(char[] table, int first) {
    byte[] lines = new byte[3 * TRAILS];
    for (int i = 0; i < TRAILS; i++) {
      lines[3 * i] = (byte) first;
      lines[3 * i + 1] = (byte) (FIRST_TRAIL + i);
      lines[3 * i + 2] = '\n';
    }
    var decoded = Lists.split(Objects.requireNonNull(decode(label, lines)), '\n');
    // A decoder that has swallowed a line feed leaves no way to tell which line is which.
    for (int i = 0; i < TRAILS && decoded.size() == TRAILS; i++) {
      enter(table, decoded.get(i), first << 8 | (FIRST_TRAIL + i));
    }
  }

  /** Returns whether the bytes were one character. */
  private static boolean enter(char[] table, String decoded, int code) {
    boolean isCharacter = decoded.length() == 1 && decoded.charAt(0) != 0xFFFD;
    // Decoders disagree on the private use area, and a reference means the same to all.
    if (isCharacter && table[decoded.charAt(0)] == 0 && !isPrivate(decoded.charAt(0))) {
      table[decoded.charAt(0)] = (char) code;
    }
    return isCharacter;
  }

  private static boolean isPrivate(char c) {
    return c >= 0xE000 && c <= 0xF8FF;
  }

  private static @Nullable String decode(String label, byte... bytes) {
    return DecodingHost.HOST.decode(bytes, label, false);
  }
}
