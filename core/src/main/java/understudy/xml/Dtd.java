package understudy.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.xdm.AttributeType;

/** What a document's DTD declares, as far as it changes the tree. */
final class Dtd {
  /** An internal entity has a text; an external one has an identifier instead. */
  record Entity(String name, @Nullable String text, @Nullable ExternalId id) {}

  /** {@code type} is the keyword, or {@code NMTOKEN} for an enumeration. */
  record AttributeDeclaration(String name, String type, @Nullable String defaultValue) {
    String normalize(String value) {
      return type.equals("CDATA") ? value : collapseSpaces(value);
    }

    AttributeType attributeType() {
      return type.equals("ID")
          ? AttributeType.ID
          : type.startsWith("IDREF") ? AttributeType.IDREFS : AttributeType.PLAIN;
    }
  }

  /** The declared attributes of one element. Of two declarations, the first wins. */
  static final class AttributeList {
    final StringMap<AttributeDeclaration> byName = StringMap.create();
    final List<AttributeDeclaration> withDefaults = new ArrayList<>();

    void add(AttributeDeclaration declaration) {
      if (byName.get(declaration.name) == null) {
        byName.put(declaration.name, declaration);
        if (declaration.defaultValue != null) {
          withDefaults.add(declaration);
        }
      }
    }
  }

  final StringMap<Entity> generalEntities = StringMap.create();
  final StringMap<Entity> parameterEntities = StringMap.create();

  /** Why a general entity may not be referred to, by its name. */
  final StringMap<String> unusable = StringMap.create();

  /** By element name. */
  final StringMap<AttributeList> attributes = StringMap.create();

  /** Whether some part of the DTD was not read. */
  boolean isIncomplete;

  /** Whether its public ID is that of a DTD which is known to declare HTML's entities. */
  boolean isWellKnown;

  /**
   * Whether it has an external subset or uses a parameter entity. Then an undeclared entity is no
   * fatal error (XML §4.1).
   */
  boolean hasExternalParts;

  /**
   * Only spaces count here: a tab or a line end that was written as a reference stays (XML §3.3.3).
   */
  static String collapseSpaces(String value) {
    if (value.indexOf(' ') < 0) {
      return value;
    }
    TextBuffer out = TextBuffer.create();
    String gap = "";
    for (int start = 0, end; start < value.length(); start = end + 1) {
      end = value.indexOf(' ', start);
      end = end < 0 ? value.length() : end;
      if (end > start) {
        out.append(gap).append(value, start, end);
        gap = " ";
      }
    }
    return out.text();
  }
}
