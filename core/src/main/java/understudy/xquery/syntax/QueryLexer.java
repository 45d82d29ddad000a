package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import understudy.expr.StaticContext;
import understudy.host.TextBuffer;
import understudy.xdm.Location;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.Name;

/** XQuery's tokens: literals have references in them, and a place has a line and a column. */
final class QueryLexer extends Lexer {
  private final Location module;
  private final List<Integer> lineStarts = new ArrayList<>();

  QueryLexer(String source, StaticContext context) {
    super(
        source.replace("\r\n", "\n").replace('\r', '\n'),
        source.startsWith("\uFEFF") ? 1 : 0,
        context);
    module = context.location();
    int start = 0;
    do {
      lineStarts.add(start);
      start = text().indexOf('\n', start) + 1;
    } while (start > 0);
  }

  @Override
  public Location locate(int at) {
    int found = Collections.binarySearch(lineStarts, at);
    int line = found >= 0 ? found : -found - 2;
    return Location.of(module.uri(), line + 1, at - lineStarts.get(line) + 1).within(text(), at);
  }

  @Override
  protected String unescape(String written, int at) {
    TextBuffer value = TextBuffer.create();
    int copied = 0;
    for (int i = written.indexOf('&'); i >= 0; i = written.indexOf('&', copied)) {
      value.append(written, copied, i).appendCodePoint(reference(written, i, at));
      copied = written.indexOf(';', i) + 1;
    }
    return value.append(written, copied, written.length()).text();
  }

  /** Whether an enclosed expression begins right at the cursor. */
  boolean seesEnclosed() {
    return charAt(offset()) == '{' && charAt(offset() + 1) != '{';
  }

  /**
   * Reads one character of a direct constructor's text, which may be a reference or a doubled
   * brace.
   */
  int contentCharacter() {
    int start = offset();
    char c = charAt(start);
    if (c == '&') {
      moveTo(text().indexOf(';', start) + 1);
      return reference(text(), start, start);
    }
    if (c == '}' && charAt(start + 1) != '}') {
      throw error("XPST0003", "a brace in text is written '}}'", start);
    }
    moveTo(start + (c == '{' || c == '}' ? 2 : 1));
    return c;
  }

  /** The name of XML that stands right at the cursor. */
  Name nameHere() {
    int start = offset();
    Name name = XmlChars.isNameStart(charAt(start)) ? optionalName() : null;
    if (name == null || name.uri() != null) {
      throw error("XPST0003", "expected a name", start);
    }
    return name;
  }

  private int reference(String source, int ampersand, int at) {
    String name =
        source.substring(ampersand + 1, Math.max(ampersand + 1, source.indexOf(';', ampersand)));
    int predefined = List.of("lt", "gt", "amp", "quot", "apos").indexOf(name);
    if (predefined >= 0) {
      return "<>&\"'".charAt(predefined);
    }
    int radix = name.startsWith("#x") ? 16 : 10;
    String digits =
        name.startsWith("#") ? XmlChars.asciiLowerCase(name.substring(radix == 16 ? 2 : 1)) : "";
    int character = digits.isEmpty() ? -1 : 0;
    for (int i = 0; i < digits.length() && character >= 0; i++) {
      int digit = "0123456789abcdef".indexOf(digits.charAt(i));
      character =
          digit < 0 || digit >= radix
              ? -1
              : Math.min(character * radix + digit, Character.MAX_CODE_POINT + 1);
    }
    if (character < 0) {
      throw error("XPST0003", "'&' must begin a reference, such as '&amp;'", at);
    }
    if (!XmlChars.isChar(character)) {
      throw error("XQST0090", "&" + name + "; is not a character of XML", at);
    }
    return character;
  }

  String uri() {
    return Whitespace.collapse(string());
  }

  /**
   * Accepts text that stands right at the cursor, where white space and comments are not skipped.
   */
  boolean acceptHere(String symbol) {
    boolean found = text().startsWith(symbol, offset());
    moveTo(offset() + (found ? symbol.length() : 0));
    return found;
  }

  void expectHere(String symbol) {
    if (!acceptHere(symbol)) {
      throw error("XPST0003", "expected " + XdmError.quote(symbol), offset());
    }
  }

  /** Passes over white space, but not comments, and returns whether there was any. */
  boolean skipWhitespace() {
    int start = offset();
    moveTo(Whitespace.skip(text(), start));
    return offset() > start;
  }

  /** The text up to a delimiter, which is passed over. */
  String upTo(String delimiter) {
    int start = offset();
    int end = text().indexOf(delimiter, start);
    if (end < 0) {
      throw error("XPST0003", "there is no " + XdmError.quote(delimiter) + " to end this", start);
    }
    moveTo(end + delimiter.length());
    return text().substring(start, end);
  }

  /** The one of some keywords that comes next, as its index. */
  int choice(String... words) {
    for (int i = 0; i < words.length; i++) {
      if (acceptWord(words[i])) {
        return i;
      }
    }
    throw unexpected("'" + String.join("' or '", words) + "'");
  }
}
