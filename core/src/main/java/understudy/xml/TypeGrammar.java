package understudy.xml;

import java.util.ArrayList;
import java.util.List;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Checks the types that a DTD gives to elements (XML §3.2) and to attributes (§3.3.1). */
final class TypeGrammar {
  private static final String ATTRIBUTE_TYPES =
      "CDATA ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS NOTATION";

  /** The separator of a group that has only one member so far. */
  private static final char UNKNOWN = ' ';

  private final DtdParser parser;

  TypeGrammar(DtdParser parser) {
    this.parser = parser;
  }

  /** Returns whether the model is one of elements alone. */
  boolean contentModel() {
    if (parser.in.accept("EMPTY") || parser.in.accept("ANY")) {
      return false;
    }
    if (!parser.in.accept("(")) {
      throw parser.in.expected("EMPTY, ANY or '('");
    }
    if (next().accept("#PCDATA")) {
      mixedContent();
      return false;
    }
    children();
    return true;
  }

  private void mixedContent() {
    boolean hasNames = false;
    for (; next().accept("|"); hasNames = true) {
      next().name();
    }
    parser.in.expect(')');
    if (!parser.in.accept("*") && hasNames) {
      throw parser.in.expected("'*'");
    }
  }

  /** What follows the first bracket. It loops, so depth costs it no stack. */
  private void children() {
    List<Character> separators = new ArrayList<>(List.of(UNKNOWN));
    while (true) {
      while (next().accept("(")) {
        separators.add(UNKNOWN);
      }
      parser.in.name();
      occurrence();
      while (next().accept(")")) {
        occurrence();
        separators.remove(separators.size() - 1);
        if (separators.isEmpty()) {
          return;
        }
      }
      char found = parser.in.peek();
      char earlier = separators.set(separators.size() - 1, found);
      if (earlier == UNKNOWN ? found != ',' && found != '|' : found != earlier) {
        throw parser.in.expected(
            (earlier == UNKNOWN ? "',', '|'" : "'" + earlier + "'") + " or ')'");
      }
      parser.in.at++;
    }
  }

  private void occurrence() {
    parser.in.at += "?*+".indexOf(parser.in.peek()) < 0 ? 0 : 1;
  }

  /** The keyword, or {@code NMTOKEN} for an enumeration. */
  String attributeType() {
    if (parser.in.peek() == '(') {
      choices(this::token);
      return "NMTOKEN";
    }
    String type = parser.in.name();
    if (!Whitespace.tokens(ATTRIBUTE_TYPES).contains(type)) {
      throw parser.in.error(XdmError.quote(type) + " is not a type of attribute, such as CDATA");
    }
    if (type.equals("NOTATION")) {
      parser.requireSpace();
      choices(() -> next().name());
    }
    return type;
  }

  private void choices(Runnable choice) {
    parser.in.expect('(');
    do {
      choice.run();
    } while (next().accept("|"));
    parser.in.expect(')');
  }

  private void token() {
    Input in = next();
    int start = in.at;
    while (XmlChars.isNamePart(in.peek()) || in.peek() == ':') {
      in.at++;
    }
    if (in.at == start) {
      throw in.expected("a name");
    }
  }

  /** The input that holds the next token, which may be another entity's. */
  private Input next() {
    parser.skipSpace();
    return parser.in;
  }
}
