package understudy.xpath.v3;

import org.jspecify.annotations.Nullable;
import understudy.expr.Numerals;
import understudy.expr.StaticContext;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.QName;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xpath.Cursor;

/** The tokens that XPath 2.0 and later add: comments, doubled quotes and braced URIs. */
public class Lexer extends Cursor {
  public Lexer(String text, int offset, StaticContext context) {
    super(text, offset, context);
  }

  @Override
  public final int skipSpace() {
    int start = super.skipSpace();
    while (charAt(start) == '(' && charAt(start + 1) == ':') {
      moveTo(endOfComment(start));
      start = super.skipSpace();
    }
    return start;
  }

  private int endOfComment(int start) {
    int index = start + 2;
    for (int open = 1; open > 0; index++) {
      if (index >= text().length()) {
        throw error("XPST0003", "the comment has no end", start);
      }
      int change = text().startsWith("(:", index) ? 1 : text().startsWith(":)", index) ? -1 : 0;
      open += change;
      index += Math.abs(change);
    }
    return index;
  }

  public final boolean atEnd() {
    return skipSpace() >= text().length();
  }

  /** Reads any number of elements between brackets, with commas between them. */
  public final void list(String open, String close, Runnable element) {
    expect(open);
    if (!accept(close)) {
      do {
        element.run();
      } while (accept(","));
      expect(close);
    }
  }

  /** Accepts all of these keywords, or none of them. */
  public final boolean acceptWords(String... words) {
    int start = skipSpace();
    for (String word : words) {
      if (!acceptWord(word)) {
        moveTo(start);
        return false;
      }
    }
    return true;
  }

  public final void expectWord(String word) {
    if (!acceptWord(word)) {
      throw unexpected(XdmError.quote(word));
    }
  }

  /** Accepts a keyword if a symbol follows it, and leaves the cursor before the symbol. */
  public final boolean acceptBefore(String word, String symbol) {
    int start = skipSpace();
    boolean found = acceptWord(word) && sees(symbol);
    if (!found) {
      moveTo(start);
    }
    return found;
  }

  /** The value of the string literal that must come next. */
  public final String string() {
    if (!seesString()) {
      throw unexpected("a string");
    }
    int start = offset();
    char quote = charAt(start);
    String value = quoted();
    while (charAt(offset()) == quote) {
      value += quote + quoted();
    }
    return unescape(value, start);
  }

  /** What the text of a literal stands for. XQuery has references in it. */
  protected String unescape(String written, int at) {
    return written;
  }

  /** The URI of {@code Q{uri}}, or null. */
  final @Nullable String bracedUri() {
    int start = skipSpace();
    if (!accept("Q{")) {
      return null;
    }
    int end = text().indexOf('}', start);
    if (end < 0 || text().lastIndexOf('{', end) > start + 1) {
      throw error("XPST0003", "the braces around the URI do not match", start);
    }
    moveTo(end + 1);
    return Whitespace.collapse(unescape(text().substring(start + 2, end), start));
  }

  /** A name in any of its three forms, or null. */
  public final @Nullable Name optionalName() {
    int start = skipSpace();
    String uri = bracedUri();
    if (uri == null) {
      String lexical = lexicalName();
      return lexical == null
          ? null
          : new Name(
              QName.prefixOf(lexical), null, lexical.substring(lexical.indexOf(':') + 1), start);
    }
    String local = XmlChars.isNameStart(charAt(offset())) ? ncName() : null;
    if (local == null) {
      moveTo(start);
      return null;
    }
    return new Name("", uri, local, start);
  }

  public final Name name() {
    Name name = optionalName();
    if (name == null) {
      throw unexpected("a name");
    }
    return name;
  }

  public final String requireNcName() {
    String name = ncName();
    if (name == null) {
      throw unexpected("a name");
    }
    return name;
  }

  /** The value of a numeric literal, or null. */
  public final @Nullable Atomic number() {
    int start = skipSpace();
    int mantissaEnd = Numerals.endOfDecimal(text(), start);
    if (mantissaEnd == start) {
      return null;
    }
    int end = Numerals.endOfExponent(text(), mantissaEnd);
    moveTo(end);
    if (XmlChars.isNameStart(charAt(end)) || charAt(end) == '.') {
      throw unexpected("a space after the number");
    }
    AtomicType type =
        end > mantissaEnd
            ? AtomicType.DOUBLE
            : Numerals.endOfDigits(text(), start) == end ? AtomicType.INTEGER : AtomicType.DECIMAL;
    return Casts.cast(StringValue.of(text().substring(start, end)), type);
  }
}
