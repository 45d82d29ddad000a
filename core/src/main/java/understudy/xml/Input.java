package understudy.xml;

import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.Location;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** A position in the text of a document or of an entity, with the tokens that both have. */
final class Input {
  final String text;

  /** The file that relative system identifiers start from. */
  final String uri;

  /** The input whose reference led here. */
  final @Nullable Input outer;

  final Dtd.@Nullable Entity entity;

  /** Whether the XML declaration says so. Only {@link StrictSyntax} reads that far. */
  boolean isStandalone;

  int at;

  private int line = 1;
  private int lineStart;
  private int nextLineEnd;

  private Input(String text, String uri, @Nullable Input outer, Dtd.@Nullable Entity entity) {
    this.text = text;
    this.uri = uri;
    this.outer = outer;
    this.entity = entity;
    this.nextLineEnd = text.indexOf("\n");
  }

  static Input ofFile(String text, String uri, @Nullable Input outer, Dtd.@Nullable Entity entity) {
    return new Input(normalizeLineEnds(text), uri, outer, entity);
  }

  /** Passes over the XML or text declaration, if the file has one. */
  Input afterDeclaration(Syntax syntax, boolean isDocument) {
    if (sees("<?xml") && XmlChars.isSpace(charAt(at + 5))) {
      syntax.declaration(this, isDocument);
    }
    return this;
  }

  static Input ofReplacement(String text, Input outer, Dtd.Entity entity) {
    return new Input(text, outer.uri, outer, entity);
  }

  static String normalizeLineEnds(String text) {
    int cr = text.indexOf("\r");
    if (cr < 0) {
      return text;
    }
    TextBuffer normalized = TextBuffer.create();
    int copied = 0;
    for (; cr >= 0; cr = text.indexOf("\r", copied)) {
      normalized.append(text, copied, cr).append(text.startsWith("\n", cr + 1) ? "" : "\n");
      copied = cr + 1;
    }
    return normalized.append(text, copied, text.length()).text();
  }

  /** The place that follows some text at the start of a file. */
  static Location locate(String uri, String before) {
    Input input = new Input(before, uri, null, null);
    input.at = before.length();
    return input.location();
  }

  boolean isFile() {
    return entity == null || entity.text() == null;
  }

  /** Within an internal entity, this is the input of the file that refers to it. */
  Input file() {
    Input input = this;
    while (!input.isFile() && input.outer != null) {
      input = input.outer;
    }
    return input;
  }

  /** The line of the present position. Lines are counted only as far as they are asked for. */
  int line() {
    while (nextLineEnd >= 0 && nextLineEnd < at) {
      line++;
      lineStart = nextLineEnd + 1;
      nextLineEnd = text.indexOf("\n", lineStart);
    }
    return line;
  }

  int column() {
    line();
    return at - lineStart + 1;
  }

  Location location() {
    Input file = file();
    return Location.of(file.uri, file.line(), file.column());
  }

  XdmError error(String message) {
    String within = entity == null ? "" : " (in the entity " + XdmError.quote(entity.name()) + ")";
    return new XdmError("FODC0002", message + within).at(location());
  }

  XdmError expected(String what) {
    return error(
        "expected "
            + what
            + ", but found "
            + (atEnd() ? "the end" : XdmError.quote(text.substring(at, at + 1))));
  }

  boolean atEnd() {
    return at >= text.length();
  }

  char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  boolean sees(String token) {
    return text.startsWith(token, at);
  }

  boolean accept(String token) {
    boolean found = sees(token);
    at += found ? token.length() : 0;
    return found;
  }

  void expect(char token) {
    if (peek() != token) {
      throw expected("'" + token + "'");
    }
    at++;
  }

  /** Returns whether there was any. */
  boolean skipSpace() {
    int start = at;
    if (start < text.length() && text.charAt(start) <= ' ') {
      at = Whitespace.skip(text, start);
    }
    return at > start;
  }

  /** A name, colons and all. */
  String name() {
    int start = at;
    int end = start;
    for (int length = text.length(); end < length; end++) {
      char c = text.charAt(end);
      boolean isUsual = ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == ':';
      if (!isUsual && !(end == start ? XmlChars.isNameStart(c) : XmlChars.isNamePart(c))) {
        break;
      }
    }
    if (end == start) {
      throw expected("a name");
    }
    at = end;
    return text.substring(start, end);
  }

  /** Passes over one character, which must be one that XML allows. */
  void passChar() {
    int codePoint = text.codePointAt(at);
    if (!XmlChars.isChar(codePoint)) {
      throw error("the character U+" + Integer.toHexString(codePoint) + " is not allowed in XML");
    }
    at += Character.charCount(codePoint);
  }

  /** The text before a delimiter. The delimiter is passed over too. */
  String upTo(String delimiter, String what) {
    int start = at;
    int end = text.indexOf(delimiter, start);
    if (end < 0) {
      throw error(what + " has no closing " + delimiter);
    }
    while (at < end) {
      char c = text.charAt(at);
      if (c >= ' ' && c < 0xD800) {
        at++;
      } else {
        passChar();
      }
    }
    at = end + delimiter.length();
    return text.substring(start, end);
  }

  /** Passes over an opening quote, and returns it. */
  char openQuote() {
    char quote = peek();
    if (quote != '"' && quote != '\'') {
      throw expected("a value in quotes");
    }
    at++;
    return quote;
  }

  String quoted() {
    return upTo(String.valueOf(openQuote()), "the value");
  }

  /** What follows {@code <!--}. */
  String comment() {
    String comment = upTo("--", "the comment");
    if (!accept(">")) {
      throw error("a comment cannot hold '--'");
    }
    return comment;
  }

  /** The name that follows {@code <?}. */
  String target() {
    String target = name();
    if (XmlChars.asciiLowerCase(target).equals("xml")) {
      throw error(
          "the XML declaration must be at the very start of the file, with nothing before it");
    }
    if (!skipSpace() && !sees("?>")) {
      throw expected("white space or '?>'");
    }
    return target;
  }

  String instructionData() {
    return upTo("?>", "the processing instruction");
  }

  /** What follows {@code &#}. */
  int characterReference() {
    int radix = accept("x") ? 16 : 10;
    int start = at;
    int value = 0;
    for (; peek() != ';' || at == start; at++) {
      int letter = peek() | 0x20;
      int digit =
          XmlChars.isDigit(peek()) ? peek() - '0' : letter >= 'a' ? letter - 'a' + 10 : radix;
      if (digit >= radix) {
        throw expected("a digit of a character reference");
      }
      value = Math.min(value * radix + digit, Character.MAX_CODE_POINT + 1);
    }
    if (!XmlChars.isChar(value)) {
      throw error("the reference is to a character that is not allowed in XML");
    }
    at++;
    return value;
  }

  /** What follows {@code &} or {@code %}. */
  String referenceName() {
    if (XmlChars.isNameStart(peek())) {
      String name = name();
      if (accept(";")) {
        return name;
      }
    }
    throw error("this is not a reference; write &amp; for the character '&'");
  }
}
