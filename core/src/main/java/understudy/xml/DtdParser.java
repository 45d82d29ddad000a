package understudy.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.xdm.BaseUri;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * Reads a document type declaration for what it adds to the tree, and passes over the rest. The
 * methods that are not private are where {@link StrictDtdParser} adds its checks.
 */
class DtdParser {
  final Input document;
  final Dtd dtd;
  final Entities entities;
  final TreeInfo info;
  Input in;

  /** The document, and later its external subset. */
  private Input subset;

  DtdParser(Input document, Dtd dtd, Entities entities, TreeInfo info) {
    this.document = document;
    this.subset = document;
    this.in = document;
    this.dtd = dtd;
    this.entities = entities;
    this.info = info;
  }

  /** Reads what follows {@code <!DOCTYPE}. The internal subset comes first, so it wins. */
  void parse() {
    requireSpace();
    in.name();
    skipSpace();
    ExternalId id = externalId();
    dtd.hasExternalParts = id != null;
    dtd.isWellKnown =
        id != null
            && (id.publicId().contains("DTD XHTML") || id.publicId().contains("DTD DocBook XML"));
    skipSpace();
    if (in.accept("[")) {
      declarations();
      in.expect(']');
      in.skipSpace();
    }
    in.expect('>');
    Input external =
        id == null ? null : entities.open(new Dtd.Entity("[dtd]", null, id), document, true);
    if (external != null) {
      in = external;
      subset = external;
      declarations();
      if (!in.atEnd()) {
        throw in.expected("a declaration");
      }
    }
  }

  /** Reads a subset. Returns how many conditional sections are left open. */
  int declarations() {
    int openSections = 0;
    while (true) {
      skipSpace();
      if (openSections > 0 && in.accept("]]>")) {
        openSections--;
      } else if (in == subset && (in.atEnd() || in.peek() == ']')) {
        return openSections;
      } else {
        openSections += declaration();
      }
    }
  }

  /** Returns how many conditional sections it opens. */
  int declaration() {
    if (in.accept("<![")) {
      return conditionalSection();
    } else if (in.accept("<!--")) {
      in.comment();
    } else if (in.accept("<?")) {
      instruction();
    } else if (in.accept("<!ENTITY")) {
      entity();
    } else if (in.accept("<!ATTLIST")) {
      attributeList();
    } else if (in.accept("<!ELEMENT")) {
      element();
    } else if (in.accept("<!NOTATION")) {
      notation();
    } else {
      throw in.expected("a declaration");
    }
    return 0;
  }

  void instruction() {
    in.instructionData();
  }

  void element() {
    skipTo('>');
  }

  void notation() {
    skipTo('>');
  }

  /** Passes over white space and the boundaries of parameter entities. */
  void skipSpace() {
    while (true) {
      in.skipSpace();
      if (in.atEnd() && in != subset) {
        leaveEntity();
      } else if (in.peek() == '%' && XmlChars.isNameStart(in.charAt(in.at + 1))) {
        in.at++;
        Input entity = openParameterEntity(in);
        in = entity == null ? in : entity;
      } else {
        return;
      }
    }
  }

  void requireSpace() {
    skipSpace();
  }

  void leaveEntity() {
    in = Objects.requireNonNull(in.outer);
  }

  @Nullable Input openParameterEntity(Input from) {
    Dtd.Entity entity = dtd.parameterEntities.get(from.referenceName());
    dtd.hasExternalParts = true;
    dtd.isIncomplete |= entity == null;
    return entity == null ? null : entities.open(entity, from, true);
  }

  /** It stops at {@code <}, so that a declaration which is not closed cannot swallow the next. */
  private void skipTo(char end) {
    for (skipSpace(); !in.atEnd() && in.peek() != end && in.peek() != '<'; skipSpace()) {
      if (in.peek() == '"' || in.peek() == '\'') {
        in.quoted();
      } else {
        in.passChar();
      }
    }
    in.expect(end);
  }

  /** Returns 1 if the section is included, and so still open. */
  private int conditionalSection() {
    skipSpace();
    boolean included = in.accept("INCLUDE");
    if (!included && !in.accept("IGNORE") && !dtd.isIncomplete) {
      throw in.expected("INCLUDE or IGNORE");
    }
    skipSpace();
    in.expect('[');
    for (int depth = included ? 0 : 1; depth > 0; ) {
      if (in.atEnd()) {
        throw in.expected("']]>'");
      }
      int change = in.accept("<![") ? 1 : in.accept("]]>") ? -1 : 0;
      depth += change;
      in.at += change == 0 ? 1 : 0;
    }
    return included ? 1 : 0;
  }

  /** Null if none comes next. */
  private @Nullable ExternalId externalId() {
    String publicId = "";
    if (in.accept("PUBLIC")) {
      requireSpace();
      publicId = Whitespace.collapse(publicId());
    } else if (!in.accept("SYSTEM")) {
      return null;
    }
    requireSpace();
    String systemId = in.quoted();
    return new ExternalId(publicId, systemId, BaseUri.resolve(systemId, in.uri));
  }

  String publicId() {
    return in.quoted();
  }

  private void entity() {
    requireSpace();
    boolean isParameter = in.accept("%");
    requireSpace();
    String name = entityName(isParameter);
    requireSpace();
    ExternalId id = externalId();
    String text = null;
    if (id == null) {
      TextBuffer value = TextBuffer.create();
      char quote = in.openQuote();
      appendEntityValue(in, quote, value);
      in.expect(quote);
      text = value.text();
    }
    skipSpace();
    if (id != null && in.sees("NDATA")) {
      info.unparsedEntities()
          .putIfAbsent(name, new TreeInfo.UnparsedEntity(id.uri(), id.publicId()));
      notationOfEntity(isParameter);
      return;
    }
    in.expect('>');
    StringMap<Dtd.Entity> declared = isParameter ? dtd.parameterEntities : dtd.generalEntities;
    if (declared.get(name) == null) {
      declared.put(name, new Dtd.Entity(name, text, id));
    }
  }

  String entityName(boolean isParameter) {
    return in.name();
  }

  void notationOfEntity(boolean isParameter) {
    skipTo('>');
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
        passValueCharacter(from);
        value.append(from.text, start, from.at);
      }
    }
  }

  void passValueCharacter(Input from) {
    from.passChar();
  }

  private void attributeList() {
    requireSpace();
    String element = in.name();
    Dtd.AttributeList declared = dtd.attributes.get(element);
    if (declared == null) {
      declared = new Dtd.AttributeList();
      dtd.attributes.put(element, declared);
    }
    for (skipSpace(); !in.accept(">"); skipSpace()) {
      requireSpace();
      String name = in.name();
      requireSpace();
      String type = attributeType();
      requireSpace();
      String value = null;
      if (!in.accept("#REQUIRED") && !in.accept("#IMPLIED")) {
        in.accept("#FIXED");
        requireSpace();
        value = entities.attributeValue(in);
      }
      declared.add(new Dtd.AttributeDeclaration(name, type, value));
    }
  }

  /** The keyword, or {@code NMTOKEN} for an enumeration. */
  String attributeType() {
    String type = in.peek() == '(' ? "NMTOKEN" : in.name();
    skipSpace();
    if (in.peek() == '(') {
      skipTo(')');
    }
    return type;
  }
}
