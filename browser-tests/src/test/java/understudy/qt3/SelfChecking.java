package understudy.qt3;

import java.util.List;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;

/** Rewrites a case so that its value is a string that says whether an assertion holds. */
final class SelfChecking {
  private SelfChecking() {}

  static String text(Qt3Case each, Catalog assertion, boolean isQuery) {
    String parameters = "";
    for (Catalog part : each.parts()) {
      parameters +=
          part.name().equals("param")
              ? "let $" + part.get("name") + " := (" + part.get("select", "()") + ") return "
              : "";
    }
    String text = each.text();
    int body = isQuery ? startOfBody(each) : 0;
    if (body < 0 || (assertion.name().equals("error") && assertion.get("code").contains("ST"))) {
      // Brackets around malformed text might mend it.
      return parameters + text;
    }
    // A query's literals have references in them, and its prolog may give fn: another meaning.
    String check =
        isQuery
            ? check(assertion)
                .replace("&", "&amp;")
                .replace("\r", "&#13;")
                .replace("fn:serialize(", "Q{" + Uris.FN + "}serialize(")
            : check(assertion);
    return text.substring(0, body)
        + parameters
        + "let $result := ("
        + text.substring(body)
        + "\n) return ("
        + check
        + ")";
  }

  /**
   * The first place where brackets can be put round the rest of a query; -1 if it does not compile.
   */
  private static int startOfBody(Qt3Case each) {
    String text = each.text();
    CaseContext context = new CaseContext(each);
    int start = 0;
    do {
      try {
        XQuery.compile(
            text.substring(0, start) + "(" + text.substring(start) + "\n)",
            context,
            ModuleResolver.NONE);
        return start;
      } catch (XdmError notHere) {
        start = text.indexOf(';', start) + 1;
      }
    } while (start > 0);
    return -1;
  }

  /**
   * Whether either boolean will do. Such a value can differ between runs, so it is run just once.
   */
  static boolean takesEitherBoolean(Catalog assertion) {
    return assertion.name().equals("any-of")
        && assertion.children().stream()
            .map(Catalog::name)
            .sorted()
            .toList()
            .equals(List.of("assert-false", "assert-true"));
  }

  private static String check(Catalog assertion) {
    if (takesEitherBoolean(assertion)) {
      return "$result instance of xs:boolean";
    }
    String expected = "(" + assertion.text() + ")";
    return switch (assertion.name()) {
      case "assert-true" -> "$result instance of xs:boolean and $result";
      case "assert-false" -> "$result instance of xs:boolean and fn:not($result)";
      case "assert-empty" -> "fn:empty($result)";
      case "assert-count" -> "fn:count($result) eq " + expected;
      case "assert-type" -> "$result instance of " + assertion.text();
      case "assert" -> "fn:boolean(" + expected + ")";
      case "assert-eq" -> Assertions.equalityTo(expected);
      case "assert-deep-eq" -> "fn:deep-equal($result, " + expected + ")";
      case "assert-permutation" ->
          "let $all := "
              + expected
              + " return fn:count($all) eq fn:count($result) and (every $x in $all satisfies"
              + " fn:count($all[fn:deep-equal(., $x)]) eq fn:count($result[fn:deep-equal(., $x)]))";
      case "assert-xml" -> "fn:serialize($result)";
      case "assert-string-value" -> "fn:string-join(array:flatten($result) ! fn:string(), ' ')";
      default -> "fn:count($result)";
    };
  }
}
