package understudy.xml;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.xdm.AttributeType;

/** What a document's DTD declares, as far as it changes the tree. */
final class Dtd {
  /** An internal entity has a text; an external one has a URI instead. */
  record Entity(String name, @Nullable String text, String uri) {}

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

  final Map<String, Entity> generalEntities = new HashMap<>();
  final Map<String, Entity> parameterEntities = new HashMap<>();

  /** By element name, then by attribute name. */
  final StringMap<Map<String, AttributeDeclaration>> attributes = StringMap.create();

  /** Whether some part of the DTD was not read. */
  boolean isIncomplete;

  /**
   * Only spaces count here: a tab or a line end that was written as a reference stays (XML §3.3.3).
   */
  private static String collapseSpaces(String value) {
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
