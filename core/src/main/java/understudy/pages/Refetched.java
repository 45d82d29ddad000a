package understudy.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.host.TextBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.TreeInfo;
import understudy.xml.ExternalEntities;
import understudy.xml.Syntax;
import understudy.xml.XmlParser;

/**
 * Judges what a page's address gives when it is fetched again. That is another document if the page
 * changes with each request or was the answer to a POST, and a script cannot ask which.
 */
public final class Refetched {
  /** Like a browser without XSLT, this reads no DTD and takes external entities to be empty. */
  private static final ExternalEntities AS_BROWSER = (uri, isDtd) -> isDtd ? null : "";

  private static final String DOCTYPE = "<!DOCTYPE[^\\[>]*(\\[[\\s\\S]*?\\]\\s*)?>";
  private static final String EXTERNAL_ENTITY_IN_USE =
      "^(?=[\\s\\S]*&(?!#|(amp|lt|gt|quot|apos);))[\\s\\S]*<!(DOCTYPE|ENTITY)[^\"'\\[>]*\\s(SYSTEM|PUBLIC)";

  private final Set<String> expectedNames = new HashSet<>();
  private final Set<String> foundNames = new HashSet<>();
  private final String expected;
  private final String found;
  private final String text;

  /** Sets a text beside what the browser parsed. It is an error if it is not well-formed. */
  public Refetched(Node parsed, String text, String uri, Limits limits) {
    Node fetched =
        XmlParser.parse(text, TreeInfo.loadedFrom(uri), AS_BROWSER, limits, Syntax.LENIENT);
    this.expected = content(parsed, expectedNames);
    this.found = content(fetched, foundNames);
    this.text = text;
  }

  /** Whether it is the very file. With {@code isCutShort}, the browser stopped at an error. */
  public boolean isSame(boolean isCutShort) {
    int matched = 0;
    for (int i = 0; i < found.length(); i++) {
      char c = found.charAt(i);
      if (matched < expected.length() && expected.charAt(matched) == c) {
        matched++;
      } else if (c < 0xA0 && !(isCutShort && matched == expected.length())) {
        // The browser may have left out HTML's entities, but none of those is ASCII.
        return false;
      }
    }
    return matched == expected.length();
  }

  /** Whether it has the same kinds of elements, and also entities that the browser has lost. */
  public boolean isBetter() {
    return foundNames.size() == expectedNames.size()
        && foundNames.containsAll(expectedNames)
        && FirstMatch.of(text, EXTERNAL_ENTITY_IN_USE, false) != null;
  }

  /**
   * The browser's copy of a page, as text, with the whole doctype of another copy. A DOM keeps no
   * internal subset.
   */
  public static String withDoctypeOf(@Nullable String other, String serialized) {
    List<String> own = FirstMatch.of(serialized, DOCTYPE, false);
    List<String> whole = other == null ? null : FirstMatch.of(other, DOCTYPE, false);
    if (own == null || whole == null) {
      return serialized;
    }
    int at = serialized.indexOf(own.get(0));
    return serialized.substring(0, at)
        + whole.get(0)
        + serialized.substring(at + own.get(0).length());
  }

  private static String content(Node document, Set<String> names) {
    TextBuffer content = TextBuffer.create();
    document.walkDescendants(
        NodeTest.ANY,
        node -> {
          if (node.kind() == NodeKind.TEXT) {
            content.append(node.stringValue());
          } else if (node.kind() == NodeKind.ELEMENT) {
            names.add(node.requireName().local());
            content.append("<").append(node.requireName().local());
            node.walkAttributes(
                NodeTest.ANY,
                attribute -> {
                  content.append("=").append(attribute.stringValue());
                  return true;
                });
          }
          return true;
        });
    return content.text();
  }
}
