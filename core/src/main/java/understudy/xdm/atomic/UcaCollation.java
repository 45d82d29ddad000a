package understudy.xdm.atomic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.CollationHost;
import understudy.xdm.AtomicType;

/** The Unicode Collation Algorithm, as far as the host offers it (F&amp;O 3.1 §5.3.3). */
final class UcaCollation {
  private static final String URI = "http://www.w3.org/2013/collation/UCA";

  /** The parameters that can be honoured, each with the values that can. */
  private static final List<String> SUPPORTED =
      List.of(
          "fallback yes no ",
          "strength primary secondary tertiary identical 1 2 3 5 ",
          "alternate non-ignorable shifted blanked ",
          "maxVariable punct ",
          "backwards no ",
          "normalization yes no ",
          "caseLevel yes no ",
          "caseFirst upper lower ",
          "numeric yes no ");

  private UcaCollation() {}

  /** Null if the URI is of another kind, or insists on what cannot be had. */
  static @Nullable Collation of(String uri) {
    if (!uri.equals(URI) && !uri.startsWith(URI + "?")) {
      return null;
    }
    Map<String, String> given = Collations.parameters(uri);
    boolean honoured = true;
    for (Map.Entry<String, String> pair : given.entrySet()) {
      honoured &= isSupported(pair.getKey(), pair.getValue());
    }
    return honoured || !"no".equals(given.get("fallback")) ? create(given) : null;
  }

  private static boolean isSupported(String name, String value) {
    for (String choices : SUPPORTED) {
      if (choices.startsWith(name + " ")) {
        return choices.contains(" " + value + " ");
      }
    }
    return name.equals("lang") && TypedString.parse(value, AtomicType.LANGUAGE) != null;
  }

  private static Collation create(Map<String, String> given) {
    String strength = given.getOrDefault("strength", "tertiary");
    String alternate = given.getOrDefault("alternate", "");
    String sensitivity =
        switch (strength) {
          case "primary", "1" -> "yes".equals(given.get("caseLevel")) ? "case" : "base";
          case "secondary", "2" -> "accent";
          default -> "variant";
        };
    Comparator<String> collator =
        CollationHost.HOST.collator(
            new CollationHost.Options(
                given.getOrDefault("lang", "en"),
                "upper".equals(given.get("caseFirst")),
                sensitivity,
                "yes".equals(given.get("numeric")),
                alternate.equals("shifted") || alternate.equals("blanked")));
    boolean breaksTies =
        strength.equals("identical")
            || strength.equals("5")
            || (alternate.equals("shifted")
                && (strength.equals("quaternary") || strength.equals("4")));
    Collation collation = collator::compare;
    return breaksTies ? Collations.breakingTies(collation) : collation;
  }
}
