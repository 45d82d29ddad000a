package understudy.serialize.w3c;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.DecodingHost;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The text that is being written, with its character map, normalization and encoding (§4). */
final class Characters {
  /** How the characters of some place are written. */
  interface Escaping {
    /** What stands for a character; null for itself. */
    @Nullable String escape(int codePoint, boolean isEncodable);
  }

  /** For the places where there are no character references. */
  static final Escaping UNESCAPED =
      (codePoint, isEncodable) -> {
        if (!isEncodable) {
          throw new XdmError(
              "SERE0008",
              "the encoding has no character "
                  + reference(codePoint)
                  + ", and here it cannot be escaped");
        }
        return null;
      };

  private final TextBuffer out = TextBuffer.create();
  private final Map<Integer, String> map;
  private final String form;
  private final String encoding;
  private final int greatestEncodable;

  Characters(Parameters parameters) {
    map = parameters.properties().characterMap();
    form = parameters.get("normalization-form", "none");
    if (!List.of("none", "NFC", "NFD", "NFKC", "NFKD").contains(form)) {
      throw new XdmError(
          "SESU0011", "the normalization form " + XdmError.quote(form) + " is not supported");
    }
    encoding = XmlChars.asciiLowerCase(parameters.encoding());
    greatestEncodable = greatestIn(parameters.encoding());
  }

  /** Beyond Unicode, Latin-1 and ASCII, only the host knows what an encoding has. */
  private static int greatestIn(String encoding) {
    String label = XmlChars.asciiLowerCase(encoding);
    if (label.startsWith("utf")) {
      return Character.MAX_CODE_POINT;
    }
    if (DecodingHost.HOST.decode(new byte[0], label, false) == null) {
      throw new XdmError(
          "SESU0007", "the encoding " + XdmError.quote(encoding) + " is not supported");
    }
    return label.equals("iso-8859-1") || label.equals("latin1") ? 0xFF : 0x7F;
  }

  static String reference(int codePoint) {
    return "&#x" + TextHost.HOST.upperCase(Integer.toHexString(codePoint)) + ";";
  }

  String text() {
    return out.text();
  }

  /** Punctuation, or text that has been through all this already. */
  Characters markup(String text) {
    out.append(text);
    return this;
  }

  /** A name, a comment or the like, which is neither mapped nor normalized. */
  Characters plain(String text) {
    return escaped(text, UNESCAPED);
  }

  Characters mapped(String text, Escaping escaping) {
    int start = 0;
    for (int i = 0, next; !map.isEmpty() && i < text.length(); i = next) {
      int codePoint = text.codePointAt(i);
      next = i + Character.charCount(codePoint);
      String replacement = map.get(codePoint);
      if (replacement != null) {
        unmapped(text.substring(start, i), escaping).markup(replacement);
        start = next;
      }
    }
    return unmapped(text.substring(start), escaping);
  }

  Characters unmapped(String text, Escaping escaping) {
    return escaped(form.equals("none") ? text : TextHost.HOST.normalize(text, form), escaping);
  }

  private Characters escaped(String text, Escaping escaping) {
    int copied = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      if (c >= 'a' && c <= 'z') {
        continue;
      }
      int codePoint = text.codePointAt(i);
      int start = i;
      i += Character.charCount(codePoint) - 1;
      boolean isEncodable =
          codePoint <= greatestEncodable
              || DecodingHost.HOST.encodes(encoding, codePoint, escaping != UNESCAPED);
      String replacement = escaping.escape(codePoint, isEncodable);
      if (replacement != null) {
        out.append(text, copied, start).append(replacement);
        copied = i + 1;
      }
    }
    out.append(copied == 0 ? text : text.substring(copied));
    return this;
  }
}
