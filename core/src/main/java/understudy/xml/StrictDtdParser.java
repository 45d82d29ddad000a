package understudy.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Checks what {@link DtdParser} passes over, and where parameter entities may stand. */
final class StrictDtdParser extends DtdParser {
  private static final String PUBLIC_ID_MARKS = " \n-'()+,./:=?;!*#@$_%";

  /** Parameter entities that stand between declarations, and so must hold whole ones (XML §2.8). */
  private final Set<Input> betweenDeclarations = new HashSet<>();

  private final List<String> declaredOutside = new ArrayList<>();
  private boolean isInDeclaration = true;

  /** Where the last white space ended. The boundary of a parameter entity counts as some. */
  private @Nullable Input gapInput;

  private int gapEnd;

  StrictDtdParser(Input document, Dtd dtd, Entities entities, TreeInfo info) {
    super(document, dtd, entities, info);
  }

  @Override
  void parse() {
    super.parse();
    for (String name : info.unparsedEntities().keySet()) {
      if (dtd.generalEntities.get(name) == null) {
        dtd.unusable.put(name, "is not XML, so only an attribute can name it");
      }
    }
    if (document.isStandalone) {
      dtd.hasExternalParts = false;
      for (String name : declaredOutside) {
        dtd.unusable.put(name, "is declared outside the document, which says standalone=\"yes\"");
      }
    }
  }

  @Override
  int declarations() {
    isInDeclaration = false;
    if (super.declarations() > 0) {
      throw in.expected("']]>'");
    }
    isInDeclaration = true;
    return 0;
  }

  @Override
  int declaration() {
    if (in == document && in.sees("<![")) {
      throw in.error("a conditional section can stand only in an external DTD");
    }
    isInDeclaration = true;
    int opened = super.declaration();
    isInDeclaration = false;
    return opened;
  }

  @Override
  @Nullable Input openParameterEntity(Input from) {
    if (isInDeclaration && from.file() == document) {
      throw from.error(
          "a parameter entity can stand inside a declaration only in an external DTD;"
              + " write &#37; for the character '%'");
    }
    String name = from.text.substring(from.at, XmlChars.endOfNcName(from.text, from.at));
    boolean isUndeclared = !dtd.isIncomplete && dtd.parameterEntities.get(name) == null;
    Input entity = super.openParameterEntity(from);
    if (isUndeclared) {
      entities.leaveOut(from.error("the entity %" + name + "; is not declared"));
    }
    if (entity != null && !isInDeclaration) {
      betweenDeclarations.add(entity);
    }
    return entity;
  }

  @Override
  void leaveEntity() {
    if (isInDeclaration && betweenDeclarations.contains(in)) {
      throw in.expected("the rest of the declaration");
    }
    betweenDeclarations.remove(in);
    super.leaveEntity();
  }

  @Override
  void skipSpace() {
    Input before = in;
    int start = in.at;
    super.skipSpace();
    if (in != before || in.at > start) {
      gapInput = in;
      gapEnd = in.at;
    }
  }

  @Override
  void requireSpace() {
    skipSpace();
    if (in != gapInput || in.at != gapEnd) {
      throw in.expected("white space");
    }
  }

  @Override
  void instruction() {
    StrictSyntax.INSTANCE.target(in);
    in.instructionData();
  }

  @Override
  String publicId() {
    int start = in.at + 1;
    String id = in.quoted();
    int wrong = StrictSyntax.firstOutside(id, PUBLIC_ID_MARKS, true);
    if (wrong >= 0) {
      in.at = start + wrong;
      throw in.error("a public ID cannot hold " + XdmError.quote(id.substring(wrong, wrong + 1)));
    }
    return id;
  }

  @Override
  String entityName(boolean isParameter) {
    String name = StrictSyntax.withoutColon(in.name(), in);
    if (!isParameter && in.file() != document && dtd.generalEntities.get(name) == null) {
      declaredOutside.add(name);
    }
    return name;
  }

  @Override
  void passValueCharacter(Input from) {
    if (from.accept("&")) {
      from.referenceName();
    } else {
      from.passChar();
    }
  }

  @Override
  void notationOfEntity(boolean isParameter) {
    requireSpace();
    if (isParameter) {
      throw in.error("a parameter entity cannot have NDATA");
    }
    in.accept("NDATA");
    requireSpace();
    in.name();
    close();
  }

  @Override
  void notation() {
    requireSpace();
    StrictSyntax.withoutColon(in.name(), in);
    requireSpace();
    boolean isPublic = in.accept("PUBLIC");
    if (isPublic) {
      requireSpace();
      publicId();
      skipSpace();
    } else if (!in.accept("SYSTEM")) {
      throw in.expected("PUBLIC or SYSTEM");
    }
    if (!isPublic || in.peek() != '>') {
      requireSpace();
      in.quoted();
    }
    close();
  }

  @Override
  void element() {
    if (mayLackEntities()) {
      super.element();
      return;
    }
    requireSpace();
    String name = in.name();
    requireSpace();
    if (new TypeGrammar(this).contentModel()) {
      info.textless().add(name);
    }
    close();
  }

  @Override
  String attributeType() {
    return mayLackEntities() ? super.attributeType() : new TypeGrammar(this).attributeType();
  }

  /** A file that was not read may declare the parameter entities that a type is made of. */
  private boolean mayLackEntities() {
    return dtd.isIncomplete && in.file() != document;
  }

  private void close() {
    skipSpace();
    in.expect('>');
  }
}
