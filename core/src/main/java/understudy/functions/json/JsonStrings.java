package understudy.functions.json;

import java.util.function.UnaryOperator;
import understudy.host.TextBuffer;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.JsonText;

/**
 * What becomes of the characters in a JSON string (F&amp;O 3.1 §17.5.1).
 *
 * @param escapes whether special characters stay escaped
 * @param fallback takes the escape of a character that XML does not allow, and gives its stand-in
 */
record JsonStrings(boolean escapes, UnaryOperator<String> fallback) {
  /** Takes the text between the quotes, whose escapes are well formed. */
  String read(String written) {
    TextBuffer value = TextBuffer.create();
    for (int i = 0, end; i < written.length(); i = end) {
      char c = unitAt(written, i);
      end = endOfUnit(written, i);
      if (Character.isHighSurrogate(c)
          && end < written.length()
          && Character.isLowSurrogate(unitAt(written, end))) {
        value.append(c).append(unitAt(written, end));
        end = endOfUnit(written, end);
      } else if (escapes && (!XmlChars.isChar(c) || JsonText.isControl(c) || c == '\\')) {
        value.append(JsonText.escape(c));
      } else if (XmlChars.isChar(c)) {
        value.append(c);
      } else {
        value.append(fallback.apply(end > i + 1 ? written.substring(i, end) : JsonText.escape(c)));
      }
    }
    return value.text();
  }

  private static char unitAt(String written, int index) {
    return written.charAt(index) == '\\'
        ? (char) JsonText.unescape(written, index)
        : written.charAt(index);
  }

  private static int endOfUnit(String written, int index) {
    return index + (written.charAt(index) == '\\' ? JsonText.length(written, index) : 1);
  }
}
