package understudy.regex;

import java.util.ArrayList;
import java.util.List;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Translates character classes and escapes, each to something that matches one character. */
final class CharClasses {
  static final String ANY = "[\\s\\S]";

  private static final int LAST_WITH_CASE = 0x1E943;
  private static final String CATEGORIES =
      " L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn ";
  private static final String NAME_START =
      ":A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F"
          + "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
          + range(0x10000, 0xEFFFF);
  private static final String NAME_PART =
      NAME_START + "\\u002D.0-9\\u00B7\\u0300-\\u036F\\u203F\\u2040";

  private final PatternReader in;

  private final boolean isExtended;
  private final boolean spellsOutCase;
  private boolean testsCase;

  /** The flags are those of the {@link Translator}. */
  CharClasses(PatternReader in, boolean isExtended, boolean spellsOutCase) {
    this.isExtended = isExtended;
    this.in = in;
    this.spellsOutCase = spellsOutCase;
  }

  boolean testsCase() {
    return testsCase;
  }

  /** A range of characters, as it stands in a class. */
  String members(int first, int last) {
    TextBuffer members =
        TextBuffer.create().append(first == last ? literal(first) : range(first, last));
    for (int c = first; spellsOutCase && c <= Math.min(last, LAST_WITH_CASE); c++) {
      String letter = TextBuffer.create().appendCodePoint(c).text();
      for (String other :
          List.of(TextHost.HOST.upperCase(letter), TextHost.HOST.lowerCase(letter))) {
        members.append(other.length() == letter.length() && !other.equals(letter) ? other : "");
      }
    }
    return members.text();
  }

  /** A character as it can stand anywhere. */
  static String literal(int c) {
    if (c > '~' || (XmlChars.isNamePart(c) && c != '-' && c != '.')) {
      return TextBuffer.create().appendCodePoint(c).text();
    }
    return (c < 0x10 ? "\\u000" : "\\u00") + Integer.toHexString(c);
  }

  static String range(int first, int last) {
    return literal(first) + "-" + literal(last);
  }

  /** What follows a backslash. */
  String escape() {
    int single = singleEscape();
    return single >= 0 ? literal(single) : multipleEscape();
  }

  /** The character that an escape stands for, or -1 if it is not of that kind. */
  private int singleEscape() {
    String escapable = "nrt\\|.?*+(){}-[]^$" + (isExtended ? " !\"#%&',/:;<=>@_`~" : "");
    if (in.peek() == PatternReader.END || escapable.indexOf(in.peek()) < 0) {
      return -1;
    }
    int c = in.next();
    return c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : c;
  }

  /** A class in square brackets, which may begin with {@code ^}. */
  private String multipleEscape() {
    int c = in.next();
    String members =
        switch (c) {
          case 's', 'S' -> " \\t\\n\\r";
          case 'i', 'I' -> NAME_START;
          case 'c', 'C' -> NAME_PART;
          case 'd', 'D' -> "\\p{Nd}";
          case 'w', 'W' -> "\\p{L}\\p{M}\\p{N}\\p{S}";
          case 'p', 'P' -> property();
          default -> throw in.error("there is no such escape");
        };
    return (c < 'a' ? "[^" : "[") + members + "]";
  }

  private String property() {
    in.expect('{');
    TextBuffer written = TextBuffer.create();
    while (!in.accept('}')) {
      written.appendCodePoint(in.next());
    }
    String name = written.text();
    testsCase |= List.of("Lu", "Ll", "Lt").contains(name);
    String members =
        name.startsWith("Is")
            ? UnicodeBlocks.ranges(name.substring(2))
            : Whitespace.tokens(CATEGORIES).contains(name) ? "\\p{" + name + "}" : null;
    if (members == null) {
      throw in.error("there is no category or block " + XdmError.quote(name));
    }
    return members;
  }

  /** What follows an opening square bracket. Subtractions nest, but a loop can read them. */
  String bracketed() {
    boolean skippedSpace = in.skipSpace(false);
    List<String> groups = new ArrayList<>();
    do {
      groups.add(group());
    } while (in.accept('-') && in.accept('['));
    String result = "";
    for (int i = groups.size() - 1; i >= 0; i--) {
      in.expect(']');
      result = result.isEmpty() ? groups.get(i) : without(groups.get(i), result);
    }
    in.skipSpace(skippedSpace);
    return result;
  }

  private static String without(String all, String excluded) {
    return "(?:(?!" + excluded + ")" + all + ")";
  }

  private String group() {
    boolean negated = in.accept('^');
    String members = "";
    // Classes cannot nest in JavaScript, so those that are complements become alternatives.
    String complements = "";
    do {
      if (!in.accept('\\')) {
        members += rangeFrom(unescaped());
        continue;
      }
      int single = singleEscape();
      String part = single >= 0 ? "[" + rangeFrom(single) + "]" : multipleEscape();
      if (part.startsWith("[^")) {
        complements += "|" + part;
      } else {
        members += part.substring(1, part.length() - 1);
      }
    } while (!in.sees("]") && !in.sees("-["));
    if (complements.isEmpty()) {
      return (negated ? "[^" : "[") + members + "]";
    }
    String any = members.isEmpty() ? complements.substring(1) : "[" + members + "]" + complements;
    // As a lookahead, alternatives that overlap give nothing to backtrack into.
    return negated ? without(ANY, any) : "(?:(?=" + any + ")" + ANY + ")";
  }

  private int unescaped() {
    int c = in.next();
    if (c == '[' || c == ']') {
      throw in.error("'" + (char) c + "' needs a backslash");
    }
    return c;
  }

  private String rangeFrom(int first) {
    if (in.sees("-]") || in.sees("-[") || in.sees("--[") || !in.accept('-')) {
      return members(first, first);
    }
    int last = in.accept('\\') ? singleEscape() : unescaped();
    if (last < first) {
      throw in.error("the range does not end with a later character");
    }
    return members(first, last);
  }
}
