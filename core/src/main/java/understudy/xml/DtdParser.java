package understudy.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.xdm.BaseUri;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** Reads a document type declaration. It does not validate, so it passes over content models. */
final class DtdParser {
  private final Dtd dtd;
  private final Entities entities;
  private final TreeInfo info;
  private Input in;
  private String publicId = "";

  DtdParser(Input in, Dtd dtd, Entities entities, TreeInfo info) {
    this.in = in;
    this.dtd = dtd;
    this.entities = entities;
    this.info = info;
  }

  /** Reads what follows {@code <!DOCTYPE}. The internal subset comes first, so it wins. */
  void parse() {
    Input document = in;
    requireSpace();
    in.name();
    in.skipSpace();
    String uri = externalId();
    dtd.isWellKnown = publicId.contains("DTD XHTML") || publicId.contains("DTD DocBook XML");
    in.skipSpace();
    if (in.accept("[")) {
      declarations(document);
      in.expect(']');
      in.skipSpace();
    }
    in.expect('>');
    Input subset =
        uri == null ? null : entities.open(new Dtd.Entity("[dtd]", null, uri), document, true);
    if (subset != null) {
      in = subset;
      declarations(subset);
      if (!in.atEnd()) {
        throw in.expected("a declaration");
      }
    }
  }

  private void declarations(Input subset) {
    int openSections = 0;
    while (true) {
      skipSpace(subset);
      if (openSections > 0 && in.accept("]]>")) {
        openSections--;
      } else if (in == subset && (in.atEnd() || in.peek() == ']')) {
        return;
      } else if (in.accept("<![")) {
        openSections += conditionalSection(subset) ? 1 : 0;
      } else {
        declaration(subset);
      }
    }
  }

  private void declaration(Input subset) {
    if (in.accept("<!--")) {
      in.comment();
    } else if (in.accept("<?")) {
      in.target();
      in.instructionData();
    } else if (in.accept("<!ENTITY")) {
      entity(subset);
    } else if (in.accept("<!ATTLIST")) {
      attributeList(subset);
    } else if (in.accept("<!ELEMENT") || in.accept("<!NOTATION")) {
      skipTo('>', subset);
    } else {
      throw in.expected("a declaration");
    }
  }

  /** Passes over white space and the boundaries of parameter entities. */
  private void skipSpace(Input subset) {
    while (true) {
      in.skipSpace();
      if (in.atEnd() && in != subset) {
        in = Objects.requireNonNull(in.outer);
      } else if (in.peek() == '%' && XmlChars.isNameStart(in.charAt(in.at + 1))) {
        in.at++;
        Input entity = openParameterEntity(in);
        in = entity == null ? in : entity;
      } else {
        return;
      }
    }
  }

  private @Nullable Input openParameterEntity(Input from) {
    String name = from.referenceName();
    Dtd.Entity entity = dtd.parameterEntities.get(name);
    if (entity == null && !dtd.isIncomplete) {
      throw from.error("the entity %" + name + "; is not declared");
    }
    return entity == null ? null : entities.open(entity, from, true);
  }

  private void requireSpace() {
    if (!in.skipSpace()) {
      throw in.expected("white space");
    }
  }

  private void skipTo(char end, Input subset) {
    for (skipSpace(subset); in.peek() != end; skipSpace(subset)) {
      if (in.atEnd()) {
        throw in.expected("'" + end + "'");
      }
      if (in.peek() == '"' || in.peek() == '\'') {
        in.quoted();
      } else {
        in.passChar();
      }
    }
    in.at++;
  }

  /** Returns whether the section is included, and so still open. */
  private boolean conditionalSection(Input subset) {
    skipSpace(subset);
    boolean included = in.accept("INCLUDE");
    if (!included && !in.accept("IGNORE") && !dtd.isIncomplete) {
      throw in.expected("INCLUDE or IGNORE");
    }
    skipSpace(subset);
    in.expect('[');
    for (int depth = included ? 0 : 1; depth > 0; ) {
      if (in.atEnd()) {
        throw in.expected("']]>'");
      }
      int change = in.accept("<![") ? 1 : in.accept("]]>") ? -1 : 0;
      depth += change;
      in.at += change == 0 ? 1 : 0;
    }
    return included;
  }

  /** The absolute system identifier, or null if none comes next. */
  private @Nullable String externalId() {
    publicId = "";
    if (in.accept("PUBLIC")) {
      requireSpace();
      publicId = Whitespace.collapse(in.quoted());
    } else if (!in.accept("SYSTEM")) {
      return null;
    }
    requireSpace();
    return BaseUri.resolve(in.quoted(), in.uri);
  }

  private void entity(Input subset) {
    skipSpace(subset);
    boolean isParameter = in.accept("%");
    skipSpace(subset);
    String name = in.name();
    skipSpace(subset);
    String uri = externalId();
    String text = null;
    if (uri == null) {
      TextBuffer value = TextBuffer.create();
      char quote = in.openQuote();
      appendEntityValue(in, quote, value);
      in.expect(quote);
      text = value.text();
    }
    skipSpace(subset);
    if (uri != null && in.accept("NDATA")) {
      info.unparsedEntities().putIfAbsent(name, new TreeInfo.UnparsedEntity(uri, publicId));
      skipTo('>', subset);
      return;
    }
    in.expect('>');
    StringMap<Dtd.Entity> declared = isParameter ? dtd.parameterEntities : dtd.generalEntities;
    if (declared.get(name) == null) {
      declared.put(name, new Dtd.Entity(name, text, uri == null ? "" : uri));
    }
  }

  /** References to general entities stay as they are until the entity is used (XML §4.5). */
  private void appendEntityValue(Input from, int quote, TextBuffer value) {
    while (!from.atEnd() && from.peek() != quote) {
      int start = from.at;
      if (from.accept("&#")) {
        value.appendCodePoint(from.characterReference());
      } else if (from.accept("%")) {
        Input entity = openParameterEntity(from);
        if (entity != null) {
          appendEntityValue(entity, -1, value);
        }
      } else {
        from.passChar();
        value.append(from.text, start, from.at);
      }
    }
  }

  private void attributeList(Input subset) {
    skipSpace(subset);
    String element = in.name();
    Dtd.AttributeList declared = dtd.attributes.get(element);
    if (declared == null) {
      declared = new Dtd.AttributeList();
      dtd.attributes.put(element, declared);
    }
    for (skipSpace(subset); !in.accept(">"); skipSpace(subset)) {
      String name = in.name();
      skipSpace(subset);
      String type = in.peek() == '(' ? "NMTOKEN" : in.name();
      skipSpace(subset);
      if (in.peek() == '(') {
        skipTo(')', subset);
        skipSpace(subset);
      }
      String value = null;
      if (!in.accept("#REQUIRED") && !in.accept("#IMPLIED")) {
        in.accept("#FIXED");
        skipSpace(subset);
        value = entities.attributeValue(in);
      }
      declared.add(new Dtd.AttributeDeclaration(name, type, value));
    }
  }
}
