package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.host.TextBuffer;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Name;
import understudy.xquery.construct.Content;
import understudy.xquery.construct.Joined;
import understudy.xquery.construct.NodeEvents;

/** The attributes of a direct element constructor, namespace declarations among them. */
final class AttributeSyntax {
  /** An attribute as it is written. A value that is only text has one part. */
  private record Attribute(Name name, List<Expr> parts) {
    /** Null unless this declares a namespace. */
    @Nullable String declaredPrefix() {
      return name.prefix().equals("xmlns")
          ? name.local()
          : name.toString().equals("xmlns") ? "" : null;
    }
  }

  private final QueryParser parser;
  private final QueryLexer in;

  AttributeSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
  }

  /** Reads to the end of the last one, and leaves the parser in the scope of the declarations. */
  List<Content> attributes() {
    int start = in.offset();
    List<Attribute> skimmed = new ArrayList<>();
    parser.skim(() -> skimmed.addAll(read()));
    if (parser.isSkimming()) {
      return new ArrayList<>();
    }
    declareNamespaces(skimmed);
    in.moveTo(start);
    List<Content> content = new ArrayList<>();
    Set<QName> names = new HashSet<>();
    for (Attribute attribute : read()) {
      if (attribute.declaredPrefix() == null) {
        QName name = parser.resolve(attribute.name, "");
        if (!names.add(name)) {
          throw in.error(
              "XQST0040", "the attribute " + name + " is given twice", attribute.name.offset());
        }
        content.add(NodeEvents.attribute(context -> name, new Joined(attribute.parts)));
      }
    }
    return content;
  }

  private void declareNamespaces(List<Attribute> attributes) {
    Set<String> prefixes = new HashSet<>();
    for (Attribute attribute : attributes) {
      String prefix = attribute.declaredPrefix();
      if (prefix == null) {
        continue;
      }
      int at = attribute.name.offset();
      if (attribute.parts.size() > 1) {
        throw in.error("XQST0022", "a namespace declaration cannot be computed", at);
      }
      String uri =
          Whitespace.collapse(Objects.requireNonNull(Literal.textOf(attribute.parts.get(0))));
      if (NodeEvents.isReserved(prefix, uri)) {
        throw in.error("XQST0070", attribute.name + " cannot be " + XdmError.quote(uri), at);
      }
      if (!prefixes.add(prefix)) {
        throw in.error("XQST0071", attribute.name + " is given twice", at);
      }
      if (uri.isEmpty() && !prefix.isEmpty()) {
        throw in.error("XQST0085", "a prefix cannot be undeclared", at);
      }
      parser.enter(parser.moduleContext().with(prefix, uri));
    }
  }

  private List<Attribute> read() {
    List<Attribute> attributes = new ArrayList<>();
    while (in.skipWhitespace() && XmlChars.isNameStart(in.charAt(in.offset()))) {
      Name name = in.nameHere();
      in.skipWhitespace();
      in.expectHere("=");
      in.skipWhitespace();
      attributes.add(new Attribute(name, value()));
    }
    return attributes;
  }

  private List<Expr> value() {
    int start = in.offset();
    String quote = in.charAt(start) == '\'' ? "'" : "\"";
    in.expectHere(quote);
    List<Expr> parts = new ArrayList<>();
    TextBuffer text = TextBuffer.create();
    while (true) {
      char c = in.charAt(in.offset());
      if (in.offset() >= in.text().length() || c == '<') {
        throw in.error(
            "XPST0003", "the attribute's value has no closing quote, or holds '<'", start);
      } else if (in.acceptHere(quote + quote)) {
        text.append(quote);
      } else if (in.acceptHere(quote)) {
        parts.add(Literal.of(text.text()));
        return parts;
      } else if (in.seesEnclosed()) {
        parts.add(Literal.of(text.text()));
        parts.add(parser.braced());
        text = TextBuffer.create();
      } else {
        int character = in.contentCharacter();
        text.appendCodePoint(XmlChars.isSpace(c) ? ' ' : character);
      }
    }
  }
}
