package understudy.qt3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import understudy.xdm.Whitespace;

/** What the engine claims, in the terms of QT3's dependencies. */
final class Dependencies {
  private static final Map<String, Set<String>> CLAIMED =
      Map.of(
          "feature",
          Set.of(
              "arbitraryPrecisionDecimal",
              "collection-stability",
              "fn-load-xquery-module",
              "fn-transform-XSLT",
              "fn-transform-XSLT30",
              "higherOrderFunctions",
              "infoset-dtd",
              "moduleImport",
              "namespace-axis",
              "non_empty_sequence_collection",
              "non_unicode_codepoint_collation",
              "olson-timezone",
              "serialization",
              "simple-uca-fallback",
              "xpath-1.0-compatibility"),
          "xml-version",
          Set.of("1.0", "1.0:5+"),
          "xsd-version",
          Set.of("1.1"),
          "language",
          Set.of("en", "de"),
          "default-language",
          Set.of("en"),
          "calendar",
          Set.of("AD", "ISO"),
          "limits",
          Set.of("year_lt_0"),
          "unicode-normalization-form",
          Set.of("NFC", "NFD", "NFKC", "NFKD"),
          "format-integer-sequence",
          Set.of("\u0661", "\u2460", "\u2474", "\u2488", "\u0391", "\u03b1", "\u4e00"));

  private Dependencies() {}

  /** {@code language} is XP or XQ. A case's own dependency on a specification hides its set's. */
  static boolean areMet(Catalog set, Catalog testCase, String language) {
    List<Catalog> all = new ArrayList<>(testCase.children("dependency"));
    boolean hasOwnSpec = all.stream().anyMatch(Dependencies::isSpec);
    set.children("dependency").stream()
        .filter(dependency -> !hasOwnSpec || !isSpec(dependency))
        .forEach(all::add);
    return all.stream()
        .allMatch(
            dependency ->
                isClaimed(dependency, language)
                    == dependency.get("satisfied", "true").equals("true"));
  }

  static boolean has(Catalog testCase, String feature) {
    return testCase.children("dependency").stream()
        .anyMatch(
            dependency ->
                feature.equals(dependency.get("value"))
                    && dependency.get("satisfied", "true").equals("true"));
  }

  private static boolean isSpec(Catalog dependency) {
    return dependency.get("type").equals("spec");
  }

  private static boolean isClaimed(Catalog dependency, String language) {
    if (language.equals("XQ") && dependency.get("value").equals("namespace-axis")) {
      return false;
    }
    return Whitespace.tokens(dependency.get("value")).stream()
        .anyMatch(
            value ->
                isSpec(dependency)
                    ? value.startsWith(language) && (value.endsWith("+") || value.endsWith("31"))
                    : CLAIMED.getOrDefault(dependency.get("type"), Set.of()).contains(value));
  }
}
