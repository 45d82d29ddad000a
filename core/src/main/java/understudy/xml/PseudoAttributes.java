package understudy.xml;

import java.util.HashMap;
import java.util.Map;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * Reads the {@code name="value"} pairs of the XML declaration and of {@code <?xml-stylesheet?>}.
 */
public final class PseudoAttributes {
  private PseudoAttributes() {}

  /** The pairs up to the first that is malformed. References in the values are left as they are. */
  public static Map<String, String> parse(String text) {
    Map<String, String> pairs = new HashMap<>();
    int at = Whitespace.skip(text, 0);
    while (true) {
      int nameEnd = XmlChars.endOfNcName(text, at);
      int equals = Whitespace.skip(text, nameEnd);
      int open = Whitespace.skip(text, equals + 1);
      boolean isQuoted = text.startsWith("\"", open) || text.startsWith("'", open);
      int close = isQuoted ? text.indexOf(text.charAt(open), open + 1) : -1;
      if (nameEnd == at || !text.startsWith("=", equals) || close < 0) {
        return pairs;
      }
      pairs.put(text.substring(at, nameEnd), text.substring(open + 1, close));
      at = Whitespace.skip(text, close + 1);
    }
  }
}
