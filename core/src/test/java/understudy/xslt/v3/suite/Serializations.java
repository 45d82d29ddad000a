package understudy.xslt.v3.suite;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import understudy.qt3.CanonicalXml;
import understudy.suite.Answers;
import understudy.xdm.Whitespace;

/** Compares serialized results, overlooking only what any serializer may choose. */
final class Serializations {
  private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]*>");
  private static final Pattern DOCTYPE = Pattern.compile("(?i)<!DOCTYPE\\s[^>]*>");

  private Serializations() {}

  /** Null if two texts are the same tree. A tree has no prolog. */
  static String treeDifference(String expected, String actual, boolean ignoresPrefixes) {
    return Answers.mismatch(
        CanonicalXml.of(body(expected), ignoresPrefixes),
        CanonicalXml.of(body(actual), ignoresPrefixes));
  }

  /** Null if two texts agree in their XML declaration, their document type and their content. */
  static String difference(String answer, String result, String method) {
    String expected = answer.replace("\r\n", "\n");
    String actual = result.replace("\r\n", "\n");
    if (method.equals("text") || expected.equals(actual)) {
      return Answers.mismatch(expected, actual);
    }
    String prolog = Answers.mismatch(prolog(expected), prolog(actual));
    if (prolog != null || body(expected).equals(body(actual))) {
      return prolog;
    }
    return method.equals("html")
        ? Answers.mismatch(body(expected), body(actual))
        : treeDifference(expected, actual, false);
  }

  private static String prolog(String text) {
    String prolog = find(DECLARATION, text).toLowerCase(Locale.ROOT) + find(DOCTYPE, text);
    return Whitespace.collapse(prolog).replace('\'', '"').replaceAll(" (\\??>)", "$1");
  }

  private static String find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group() : "";
  }

  private static String body(String text) {
    return DOCTYPE.matcher(DECLARATION.matcher(text).replaceFirst("")).replaceFirst("").strip();
  }
}
