package understudy.xquery.syntax;

import java.util.List;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.host.TextBuffer;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Name;
import understudy.xquery.construct.Construction;
import understudy.xquery.construct.Constructor;
import understudy.xquery.construct.Content;
import understudy.xquery.construct.NodeEvents;

/** Direct constructors, which are written as XML (XQuery 3.1 §3.9.1, §3.9.2). */
final class DirectSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Construction rules;

  DirectSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.rules = parser.prolog.construction();
  }

  /** The cursor is at a less-than sign. */
  Constructor constructor() {
    Location location = parser.here();
    int depth = in.descend();
    Content events =
        in.acceptHere("<!--") ? comment() : in.acceptHere("<?") ? instruction() : element();
    in.ascendTo(depth);
    return new Constructor(events, rules, location);
  }

  private Content comment() {
    Expr text = Literal.of(in.upTo("--"));
    if (!in.acceptHere(">")) {
      throw in.error("XPST0003", "a comment cannot hold '--'", in.offset() - 2);
    }
    return NodeEvents.comment(text);
  }

  private Content instruction() {
    Name target = in.nameHere();
    if (!target.isBare() || XmlChars.asciiLowerCase(target.local()).equals("xml")) {
      throw in.error(
          "XPST0003", "a processing instruction cannot be named " + target, target.offset());
    }
    boolean hasSpace = in.skipWhitespace();
    String data = in.upTo("?>");
    if (!hasSpace && !data.isEmpty()) {
      throw in.error(
          "XPST0003", "a space must follow the name of a processing instruction", target.offset());
    }
    return NodeEvents.instruction(context -> QName.of(target.local()), Literal.of(data));
  }

  private Content element() {
    in.expectHere("<");
    Name written = in.nameHere();
    ModuleContext outer = parser.moduleContext();
    List<Content> content = new AttributeSyntax(parser).attributes();
    ModuleContext inner = parser.moduleContext();
    QName name = parser.resolve(written, inner.defaultElementNamespace());
    if (!in.acceptHere("/>")) {
      in.expectHere(">");
      children(written, content);
      Name closing = in.nameHere();
      if (!closing.toString().equals(written.toString())) {
        throw in.error(
            "XQST0118", "</" + closing + "> cannot end <" + written + ">", closing.offset());
      }
      in.skipWhitespace();
      in.expectHere(">");
    }
    parser.enter(outer);
    return NodeEvents.element(context -> name, inner.enclosing(), Content.all(content), rules);
  }

  /** Reads up to the name in the end tag. */
  private void children(Name element, List<Content> content) {
    while (true) {
      // Even empty text keeps the values of two enclosed expressions from getting a space between
      // them.
      content.add(Content.ofText(text(element)));
      if (in.acceptHere("</")) {
        return;
      }
      content.add(
          in.charAt(in.offset()) == '<' ? constructor() : Content.of(parser.braced(), rules));
    }
  }

  /** The text up to a tag or an enclosed expression; none if it is boundary white space. */
  private String text(Name element) {
    TextBuffer text = TextBuffer.create();
    boolean isBoundary = !parser.prolog.keepsBoundarySpace;
    while (true) {
      if (in.offset() >= in.text().length()) {
        throw in.error("XPST0003", "<" + element + "> has no end tag", element.offset());
      }
      char c = in.charAt(in.offset());
      if (in.acceptHere("<![CDATA[")) {
        text.append(in.upTo("]]>"));
      } else if (c == '<' || in.seesEnclosed()) {
        return isBoundary ? "" : text.text();
      } else {
        text.appendCodePoint(in.contentCharacter());
      }
      isBoundary &= XmlChars.isSpace(c);
    }
  }
}
