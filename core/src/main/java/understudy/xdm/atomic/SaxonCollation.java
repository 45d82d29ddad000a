package understudy.xdm.atomic;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.CollationHost;
import understudy.xdm.PercentEncoding;
import understudy.xdm.XmlChars;

/** The collations that Saxon's own URIs name. Parameters that it ignores are ignored here too. */
final class SaxonCollation {
  private static final String URI = "http://saxon.sf.net/collation";

  private SaxonCollation() {}

  /** Null if the URI is of another kind, or asks for what cannot be had. */
  static @Nullable Collation of(String uri) {
    if (!uri.equals(URI) && !uri.equals(URI + "/") && !uri.startsWith(URI + "?")) {
      return null;
    }
    Map<String, String> given = Collations.parameters(uri.replace('&', ';'));
    String alphanumeric = given.getOrDefault("alphanumeric", "no");
    Collation letters = alphanumeric.equals("codepoint") ? Collation.CODEPOINT : letters(given);
    return letters == null || alphanumeric.equals("no")
        ? letters
        : (a, b) -> compareAlphanumeric(a, b, letters);
  }

  private static @Nullable Collation letters(Map<String, String> given) {
    String strength = strength(given);
    int levels = List.of("primary", "secondary", "tertiary", "identical").indexOf(strength) + 1;
    if (levels == 0 || given.containsKey("class")) {
      return null;
    }
    String rules = given.get("rules");
    if (rules != null) {
      return RuleCollation.of(PercentEncoding.decode(rules), levels);
    }
    Collation order =
        new LetterByLetter(
            new CollationHost.Options(
                given.getOrDefault("lang", "en"),
                "upper-first".equals(given.get("case-order")),
                levels == 1 ? "base" : levels == 2 ? "accent" : "variant",
                false,
                false));
    return strength.equals("identical") ? Collations.breakingTies(order) : order;
  }

  private static String strength(Map<String, String> given) {
    if (given.getOrDefault("case-order", "").endsWith("-first")) {
      return "tertiary";
    }
    String implied =
        "yes".equals(given.get("ignore-modifiers"))
            ? "primary"
            : "yes".equals(given.get("ignore-case")) ? "secondary" : "tertiary";
    return given.getOrDefault("strength", implied);
  }

  /** Compares the texts between numbers by a collation, and the numbers by their values. */
  private static int compareAlphanumeric(String a, String b, Collation letters) {
    for (int i = 0, j = 0; i < a.length() || j < b.length(); ) {
      int numberInA = startOfDigits(a, i);
      int numberInB = startOfDigits(b, j);
      int order = letters.compare(a.substring(i, numberInA), b.substring(j, numberInB));
      String x = new Scanner(a.substring(numberInA)).digits();
      String y = new Scanner(b.substring(numberInB)).digits();
      order = order != 0 ? order : compareNumbers(x, y);
      if (order != 0) {
        return order;
      }
      i = numberInA + x.length();
      j = numberInB + y.length();
    }
    return 0;
  }

  private static int startOfDigits(String text, int from) {
    int at = from;
    while (at < text.length() && !XmlChars.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** No number at all comes before zero. */
  private static int compareNumbers(String x, String y) {
    if (x.isEmpty() || y.isEmpty()) {
      return x.length() - y.length();
    }
    int longer = x.length() - y.length();
    return ("0".repeat(Math.max(0, -longer)) + x).compareTo("0".repeat(Math.max(0, longer)) + y);
  }
}
