package understudy.pages;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.XdmError;
import understudy.xml.StylesheetLink;
import understudy.xml.XmlParser;

/**
 * The bytes of an XML file, edited without decoding them, so that every other byte stays as it is.
 * Markup is ASCII, and so reads the same in every encoding once the width of a unit is known.
 */
public final class PageFile {
  private static final char ESCAPE = 0x1B;
  private static final char NOT_ASCII = 0xFFFD;

  private final byte[] bytes;

  /** Bytes to a code unit, and which of them holds an ASCII character. */
  private final int width;

  private final int low;

  /** One character for each code unit. */
  final String units;

  public PageFile(byte[] bytes) {
    this.bytes = bytes;
    int start = bytes.length < 2 ? -1 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean isBigEndian = start == 0xFEFF || start == '<';
    this.width = isBigEndian || start == 0xFFFE || start == '<' << 8 ? 2 : 1;
    this.low = isBigEndian ? 1 : 0;
    this.units = readUnits();
  }

  private String readUnits() {
    TextBuffer text = TextBuffer.create();
    boolean isShifted = false;
    for (int i = 0; i + width <= bytes.length; i += width) {
      boolean isAscii = bytes[i + low] >= 0 && (width == 1 || bytes[i + 1 - low] == 0);
      // ISO-2022-JP writes Japanese in ASCII's bytes, from "ESC $" up to "ESC (".
      if (width == 1 && bytes[i] == ESCAPE && i + 1 < bytes.length) {
        isShifted = bytes[i + 1] == '$';
      }
      text.append(isAscii && !isShifted ? (char) bytes[i + low] : NOT_ASCII);
    }
    return text.text();
  }

  /** Whether a browser would have transformed the file. */
  public boolean namesStylesheet() {
    return link() != null;
  }

  /** The reference to the stylesheet; empty if there is none, or it takes decoding to tell. */
  public String stylesheetHref() {
    String href = link();
    return href == null || href.indexOf(NOT_ASCII) >= 0 ? "" : href;
  }

  /** Whether the root element has begun. Until it has, more bytes could name a stylesheet. */
  public boolean reachesRoot() {
    int at = tagFrom(0);
    return at >= 0 && at + 1 < units.length();
  }

  private @Nullable String link() {
    for (int at = units.indexOf('<'); at >= 0 && !isTag(at); at = next(at)) {
      String href =
          units.startsWith("<?xml-stylesheet", at)
              ? xsltHref(units.substring(at, endOf(at)))
              : null;
      if (href != null) {
        return href;
      }
    }
    return null;
  }

  private static @Nullable String xsltHref(String instruction) {
    try {
      return StylesheetLink.of(XmlParser.parse(instruction + "<page/>", ""));
    } catch (XdmError malformed) {
      // The page is meant to have a stylesheet. Whatever reads it all will say what is wrong.
      return "";
    }
  }

  /** The first start tag or end tag from an index on, or -1. */
  int tagFrom(int index) {
    int at = units.indexOf('<', index);
    while (at >= 0 && !isTag(at)) {
      at = next(at);
    }
    return at;
  }

  /** The file with some ASCII in the place of a range of units. */
  byte[] replacing(int start, int end, String ascii) {
    return join(slice(0, start), encode(ascii), rest(end));
  }

  /** The file with an empty-element tag opened, around some ASCII. */
  byte[] withEndTag(int tag, String ascii) {
    int end = endOf(tag);
    byte[] name = slice(tag + 1, endOfName(tag));
    return join(slice(0, end - 2), encode(">" + ascii + "</"), name, rest(end - 1));
  }

  private boolean isTag(int at) {
    return !units.startsWith("<?", at) && !units.startsWith("<!", at);
  }

  private int next(int at) {
    return units.indexOf('<', endOf(at));
  }

  int endOfName(int tag) {
    int end = tag + 1;
    while (end < units.length() && " \t\r\n/>".indexOf(units.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  /** Where the markup ends. A doctype ends before the first declaration inside it. */
  int endOf(int at) {
    if (units.startsWith("<!--", at)) {
      return after("-->", at + "<!--".length());
    }
    if (units.startsWith("<?", at)) {
      return after("?>", at);
    }
    if (units.startsWith("<![CDATA[", at)) {
      return after("]]>", at);
    }
    int end = at + 1;
    while (end < units.length() && units.charAt(end) != '<') {
      char c = units.charAt(end++);
      if (c == '>') {
        break;
      }
      end = c == '"' || c == '\'' ? after(String.valueOf(c), end) : end;
    }
    return end;
  }

  private int after(String terminator, int from) {
    int found = units.indexOf(terminator, from);
    return found < 0 ? units.length() : found + terminator.length();
  }

  private byte[] encode(String ascii) {
    byte[] encoded = new byte[ascii.length() * width];
    for (int i = 0; i < ascii.length(); i++) {
      encoded[i * width + low] = (byte) ascii.charAt(i);
    }
    return encoded;
  }

  private byte[] slice(int from, int to) {
    return Arrays.copyOfRange(bytes, from * width, to * width);
  }

  private byte[] rest(int from) {
    return Arrays.copyOfRange(bytes, from * width, bytes.length);
  }

  private static byte[] join(byte[]... parts) {
    byte[] joined = {};
    for (byte[] part : parts) {
      joined = Arrays.copyOf(joined, joined.length + part.length);
      System.arraycopy(part, 0, joined, joined.length - part.length, part.length);
    }
    return joined;
  }
}
