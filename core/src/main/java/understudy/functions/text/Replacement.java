package understudy.functions.text;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Numerals;
import understudy.host.TextBuffer;
import understudy.regex.Regex;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The third argument of {@code fn:replace}: texts, with references to groups between them. */
final class Replacement {
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> groups = new ArrayList<>();

  Replacement(String written, Regex regex) {
    TextBuffer text = TextBuffer.create();
    int index = 0;
    while (index < written.length()) {
      char c = written.charAt(index++);
      char next = index < written.length() ? written.charAt(index) : 0;
      if (regex.isLiteral() || (c != '$' && c != '\\')) {
        text.append(c);
      } else if (c == '\\' && (next == '\\' || next == '$')) {
        text.append(written.charAt(index++));
      } else if (c == '$' && XmlChars.isDigit(next)) {
        texts.add(text.text());
        text = TextBuffer.create();
        index = readGroup(written, index, Math.max(9, regex.groups()));
      } else {
        throw new XdmError(
            "FORX0004",
            "in the replacement " + XdmError.quote(written) + ", '" + c + "' needs a backslash");
      }
    }
    texts.add(text.text());
  }

  /** Takes as many digits as still make the number of a group. */
  private int readGroup(String written, int start, int greatest) {
    int group = 0;
    int end = start;
    for (int limit = Numerals.endOfDigits(written, start);
        end < limit && group * 10 + written.charAt(end) - '0' <= greatest;
        end++) {
      group = group * 10 + written.charAt(end) - '0';
    }
    groups.add(group);
    return end;
  }

  boolean usesGroups() {
    return !groups.isEmpty();
  }

  void write(Regex.Match match, TextBuffer out) {
    for (int i = 0; i < groups.size(); i++) {
      out.append(texts.get(i)).append(match.group(groups.get(i)));
    }
    out.append(texts.get(groups.size()));
  }
}
