package understudy.xslt.v3.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/**
 * The attributes and content that an XSLT element allows, read from a compact notation.
 *
 * <p>An attribute is {@code name}, then {@code !} if it is required, then {@code =} and a type, or
 * {@code ~} and a type if it is a value template. Content is a series of {@code a|b} choices, each
 * followed by one of {@code ? * +}; {@code ...} stands for text and instructions.
 */
record ElementRule(
    Map<String, AttributeRule> attributes,
    List<String> required,
    List<Particle> content,
    boolean holdsConstructor) {
  private static final String CONSTRUCTOR = "...";

  record AttributeRule(boolean isTemplate, String type) {}

  record Particle(
      List<String> names, boolean takesInstructions, boolean required, boolean repeats) {}

  static ElementRule parse(String attributes, String content) {
    Map<String, AttributeRule> rules = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    for (String token : Whitespace.tokens(attributes)) {
      int end = XmlChars.endOfNcName(token, 0);
      String name = token.substring(0, end);
      int mark = token.startsWith("!", end) ? end + 1 : end;
      if (mark > end) {
        required.add(name);
      }
      String type = token.substring(Math.min(mark + 1, token.length()));
      rules.put(name, new AttributeRule(token.startsWith("~", mark), type));
    }
    List<Particle> particles = new ArrayList<>();
    for (String token : Whitespace.tokens(content)) {
      char count = token.charAt(token.length() - 1);
      List<String> names = choices(token.substring(0, token.length() - 1));
      particles.add(new Particle(names, names.contains(CONSTRUCTOR), count == '+', count != '?'));
    }
    return new ElementRule(rules, required, particles, content.contains(CONSTRUCTOR));
  }

  static List<String> choices(String alternatives) {
    return Whitespace.tokens(alternatives.replace('|', ' '));
  }
}
