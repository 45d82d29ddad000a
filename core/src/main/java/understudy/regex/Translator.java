package understudy.regex;

import java.util.ArrayList;
import java.util.List;
import understudy.host.TextBuffer;
import understudy.xdm.XmlChars;

/** Checks a regular expression of XPath, and rewrites it for {@link RegexHost}. */
final class Translator {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_COUNT = 1_000_000_000;
  private static final String AT_END = "(?!" + CharClasses.ANY + ")";

  private final PatternReader in;
  private final CharClasses classes;
  private final String flags;
  private final boolean isExtended;
  private final boolean spellsOutCase;
  private final TextBuffer out = TextBuffer.create();
  private final List<Integer> parents = new ArrayList<>();
  private final List<Integer> closed = new ArrayList<>();

  /**
   * @param isExtended whether to allow lookarounds, word boundaries and any escaped punctuation
   * @param spellsOutCase whether each letter is to be written in both of its cases
   */
  Translator(String pattern, String flags, boolean isExtended, boolean spellsOutCase) {
    this.in = new PatternReader(pattern);
    this.isExtended = isExtended;
    this.spellsOutCase = spellsOutCase;
    this.classes = new CharClasses(in, isExtended, spellsOutCase);
    this.flags = flags;
  }

  /** For each group, the one that it stands in. */
  List<Integer> parents() {
    return parents;
  }

  /** Whether the translated pattern names a category such as that of capitals. */
  boolean testsCase() {
    return classes.testsCase();
  }

  boolean leavesCaseToHost() {
    return flags.contains("i") && !spellsOutCase;
  }

  String translate() {
    if (flags.contains("q")) {
      while (in.peek() != PatternReader.END) {
        out.append(CharClasses.literal(in.next()));
      }
      return out.text();
    }
    in.skipSpace(flags.contains("x"));
    branches(0, 0);
    if (in.peek() != PatternReader.END) {
      throw in.error("')' closes nothing");
    }
    return out.text();
  }

  private void branches(int group, int depth) {
    if (depth > MAX_DEPTH) {
      throw in.error("groups are nested more than " + MAX_DEPTH + " deep");
    }
    while (in.peek() != PatternReader.END && in.peek() != ')') {
      if (in.accept('|')) {
        out.append('|');
        continue;
      }
      if (in.accept('(')) {
        group(group, depth);
      } else {
        out.append(atom());
      }
      quantifier();
    }
  }

  private void group(int parent, int depth) {
    if (in.accept('?')) {
      String kind = groupKind();
      // A group around an assertion lets a quantifier follow it.
      out.append(kind.equals(":") ? "(?:" : "(?:(?" + kind);
      branches(parent, depth + 1);
      out.append(kind.equals(":") ? "" : ")");

    } else {
      parents.add(parent);
      int group = parents.size();
      out.append('(');
      branches(group, depth + 1);
      closed.add(group);
    }
    in.expect(')');
    out.append(')');
  }

  /** What follows {@code (?} and tells the kind of group. */
  private String groupKind() {
    if (isExtended) {
      String direction = in.accept('<') ? "<" : "";
      if (in.peek() == '=' || in.peek() == '!' || !direction.isEmpty()) {
        boolean isNegative = in.accept('!');
        if (!isNegative) {
          in.expect('=');
        }
        return direction + (isNegative ? "!" : "=");
      }
    }
    in.expect(':');
    return ":";
  }

  private String atom() {
    int c = in.next();
    boolean byLine = flags.contains("m");
    return switch (c) {
      case '.' -> flags.contains("s") ? CharClasses.ANY : "[^\\n\\r]";
      case '^' -> byLine ? "(?:^|(?<=\\n)(?=" + CharClasses.ANY + "))" : "(?:^)";
      case '$' -> byLine ? "(?:(?=\\n)|(?<!\\n)" + AT_END + ")" : "(?:" + AT_END + ")";
      case '[' -> classes.bracketed();
      case '\\' -> escape();
      case '?', '*', '+', '{', '}', ']' ->
          throw in.error("'" + (char) c + "' needs a backslash, or something before it");
      default -> spellsOutCase ? "[" + classes.members(c, c) + "]" : CharClasses.literal(c);
    };
  }

  private String escape() {
    if (isExtended && (in.peek() == 'b' || in.peek() == 'B')) {
      return "(?:\\" + (char) in.next() + ")";
    }
    return in.peek() >= '1' && in.peek() <= '9' ? backReference() : classes.escape();
  }

  private String backReference() {
    int group = in.next() - '0';
    while (XmlChars.isDigit(in.peek()) && group * 10 + in.peek() - '0' <= parents.size()) {
      group = group * 10 + in.next() - '0';
    }
    if (!closed.contains(group)) {
      throw in.error("no group " + group + " has ended");
    }
    return "(?:\\" + group + ")";
  }

  private void quantifier() {
    if (in.accept('{')) {
      int min = count();
      int max = !in.accept(',') ? min : in.peek() == '}' ? MAX_COUNT : count();
      in.expect('}');
      if (max < min) {
        throw in.error("the counts are in the wrong order");
      }
      out.append("{" + min + "," + (max == MAX_COUNT ? "" : Integer.toString(max)) + "}");
    } else if (in.peek() == '?' || in.peek() == '*' || in.peek() == '+') {
      out.append((char) in.next());
    } else {
      return;
    }
    out.append(in.accept('?') ? "?" : "");
  }

  private int count() {
    if (!XmlChars.isDigit(in.peek())) {
      throw in.error("a count is missing");
    }
    double count = 0;
    while (XmlChars.isDigit(in.peek())) {
      count = count * 10 + (in.next() - '0');
    }
    return (int) Math.min(count, MAX_COUNT);
  }
}
