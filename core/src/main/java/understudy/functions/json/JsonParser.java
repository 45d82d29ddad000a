package understudy.functions.json;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Numerals;
import understudy.host.StringMap;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.JsonText;

/** Reads JSON (RFC 7159). It loops, so depth costs it no stack. */
final class JsonParser {
  /** An open object, with the keys that it has so far, or an array, which has none. */
  private record Open(@Nullable StringMap<String> keys, boolean isSkipped) {}

  private final String text;
  private final JsonStrings strings;
  private final String duplicates;
  private final boolean isLiberal;
  private final JsonHandler out;
  private final List<Open> open = new ArrayList<>();
  private int offset;

  /**
   * @param duplicates reject, use-first, or anything else to pass them on
   * @param isLiberal whether to allow keys without quotes, a last comma, leading zeros, and tabs or
   *     line ends in strings
   */
  JsonParser(
      String text, JsonStrings strings, String duplicates, boolean isLiberal, JsonHandler out) {
    this.isLiberal = isLiberal;
    this.text = text;
    this.strings = strings;
    this.duplicates = duplicates;
    this.out = out;
    this.offset = text.startsWith("\uFEFF") ? 1 : 0;
  }

  Sequence parse() {
    boolean isFirst = value(null, false);
    while (!open.isEmpty()) {
      Open container = open.get(open.size() - 1);
      String end = container.keys == null ? "]" : "}";
      boolean hasComma = !isFirst && accept(",");
      if ((!hasComma || isLiberal) && accept(end)) {
        open.remove(open.size() - 1);
        if (!container.isSkipped) {
          out.end();
        }
        isFirst = false;
      } else {
        expect(isFirst || hasComma ? "" : ",");
        isFirst =
            container.keys == null
                ? value(null, container.isSkipped)
                : member(container.keys, container.isSkipped);
      }
    }
    if (Whitespace.skip(text, offset) < text.length()) {
      throw unexpected("the end");
    }
    return out.finish();
  }

  private boolean member(StringMap<String> keys, boolean isSkipped) {
    String key = key();
    expect(":");
    boolean isRepeated = keys.get(key) != null;
    keys.put(key, key);
    if (isRepeated && duplicates.equals("reject")) {
      throw new XdmError("FOJS0003", "an object has the key " + XdmError.quote(key) + " twice");
    }
    return value(key, isSkipped || (isRepeated && duplicates.equals("use-first")));
  }

  private String key() {
    int start = Whitespace.skip(text, offset);
    int end = isLiberal ? XmlChars.endOfNcName(text, start) : start;
    if (end > start) {
      offset = end;
      return text.substring(start, end);
    }
    expect("\"");
    return string();
  }

  /** Returns whether the value is a container, of which only the start has been read. */
  private boolean value(@Nullable String key, boolean isSkipped) {
    boolean isMap = accept("{");
    if (isMap || accept("[")) {
      open.add(new Open(isMap ? StringMap.create() : null, isSkipped));
      if (!isSkipped) {
        out.start(isMap ? JsonHandler.MAP : JsonHandler.ARRAY, key);
      }
      return true;
    }
    int start = offset;
    String kind =
        accept("\"")
            ? JsonHandler.STRING
            : accept("null")
                ? JsonHandler.NULL
                : accept("true") || accept("false") ? JsonHandler.BOOLEAN : number();
    String value = kind.equals(JsonHandler.STRING) ? string() : text.substring(start, offset);
    if (!isSkipped) {
      out.scalar(kind, key, value);
    }
    return false;
  }

  private String number() {
    int start = offset + (text.startsWith("-", offset) ? 1 : 0);
    int end =
        text.startsWith("0", start) && !isLiberal ? start + 1 : Numerals.endOfDigits(text, start);
    if (end == start) {
      throw unexpected("a value");
    }
    if (text.startsWith(".", end) && Numerals.endOfDigits(text, end + 1) > end + 1) {
      end = Numerals.endOfDigits(text, end + 1);
    }
    offset = Numerals.endOfExponent(text, end);
    return JsonHandler.NUMBER;
  }

  /** What follows an opening quote. */
  private String string() {
    int start = offset;
    boolean isPlain = true;
    for (char c = unit(); c != '"'; c = unit()) {
      if ((c < ' ' && !(isLiberal && XmlChars.isChar(c)))
          || (c == '\\' && JsonText.unescape(text, offset) < 0)) {
        throw unexpected("a character, an escape or the end of the string");
      }
      isPlain &= c != '\\' && c < 0x7F;
      offset += c == '\\' ? 2 : 1;
    }
    String written = text.substring(start, offset++);
    return isPlain ? written : strings.read(written);
  }

  private char unit() {
    return offset < text.length() ? text.charAt(offset) : 0;
  }

  private boolean accept(String token) {
    offset = Whitespace.skip(text, offset);
    boolean found = text.startsWith(token, offset);
    offset += found ? token.length() : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected(XdmError.quote(token));
    }
  }

  private XdmError unexpected(String expected) {
    String found =
        offset < text.length()
            ? XdmError.quote(text.substring(offset, Math.min(offset + 20, text.length())))
            : "the end";
    return new XdmError(
        "FOJS0001",
        "the text is not JSON: at character "
            + (offset + 1)
            + ", expected "
            + expected
            + ", but found "
            + found);
  }
}
