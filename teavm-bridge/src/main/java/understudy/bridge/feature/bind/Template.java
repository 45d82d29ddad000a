package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.ArrayItem;

/** Text with expressions in it. The parts alternate, and the first and the last are literal. */
record Template(List<String> parts) {
  static Template ofExpression(String xpath) {
    return new Template(List.of("", xpath, ""));
  }

  /** Expressions in single braces; a doubled brace stands for itself, as in XSLT. */
  static Template ofBraces(String text) {
    return parse(text, "{", "}");
  }

  /** Expressions in double braces. */
  static Template ofMustaches(String text) {
    return parse(text, "{{", "}}");
  }

  private static Template parse(String text, String open, String close) {
    List<String> parts = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      boolean isEscape =
          open.length() == 1 && (text.startsWith("{{", at) || text.startsWith("}}", at));
      if (isEscape || !text.startsWith(open, at)) {
        literal.append(text.charAt(at));
        at += isEscape ? 2 : 1;
        continue;
      }
      int end = endOfExpression(text, at + open.length());
      if (!text.startsWith(close, end)) {
        throw new XdmError("XPST0003", "the " + open + " at offset " + at + " has no " + close);
      }
      parts.add(literal.toString());
      parts.add(text.substring(at + open.length(), end));
      literal.setLength(0);
      at = end + close.length();
    }
    parts.add(literal.toString());
    return new Template(parts);
  }

  /** The first closing brace that is outside the expression's own braces and strings. */
  private static int endOfExpression(String text, int start) {
    int depth = 0;
    char quote = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && depth-- == 0) {
        return at;
      }
    }
    return text.length();
  }

  /** The expression, if the template is nothing else. */
  @Nullable String lone() {
    return parts.size() == 3 && parts.get(0).isEmpty() && parts.get(2).isEmpty()
        ? parts.get(1)
        : null;
  }

  String render(Function<String, Sequence> evaluate) {
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < parts.size(); i++) {
      text.append(i % 2 == 0 ? parts.get(i) : textOf(evaluate.apply(parts.get(i))));
    }
    return text.text();
  }

  /** The items' string values, with spaces between them. */
  static String textOf(Sequence value) {
    return String.join(" ", strings(value));
  }

  static List<String> strings(Sequence value) {
    List<String> strings = new ArrayList<>();
    for (Item item : ArrayItem.flatten(value)) {
      strings.add(item.stringValue());
    }
    return strings;
  }
}
