package understudy.xslt.v3.suite;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import understudy.suite.Element;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;

/** The cases of the W3C's XSLT 3.0 suite, and which of them apply to this processor. */
public final class XsltCatalog {
  private static final Set<String> FEATURES =
      Set.of(
          "HTML4",
          "HTML5",
          "XPath_3.1",
          "XSD_1.1",
          "backwards_compatibility",
          "built_in_derived_types",
          "disabling_output_escaping",
          "dtd",
          "dynamic_evaluation",
          "higher_order_functions",
          "namespace_axis",
          "serialization",
          "streaming-fallback",
          "xsl-stylesheet-processing-instruction");

  private XsltCatalog() {}

  /** The cases that apply. The run is told of the others. */
  public static List<XsltCase> cases(SuiteRun run) {
    List<XsltCase> cases = new ArrayList<>();
    for (Element entry :
        Element.load(Suites.find("xslt30-test").resolve("catalog.xml")).children("test-set")) {
      Path file = Path.of(URI.create(entry.uri("file")));
      Element set = java.nio.file.Files.exists(file) ? Element.load(file) : null;
      for (Element testCase : set == null ? List.<Element>of() : set.children("test-case")) {
        if (!applies(set, testCase)) {
          run.doesNotApply(testCase.get("name"));
        } else if (run.selects(testCase.get("name"))) {
          cases.add(new XsltCase(testCase, environment(set, testCase)));
        }
      }
    }
    return cases;
  }

  private static Element environment(Element set, Element testCase) {
    Element own = testCase.child("environment");
    return own == null || own.get("ref") == null
        ? own
        : set.children("environment").stream()
            .filter(shared -> own.get("ref").equals(shared.get("name")))
            .findFirst()
            .orElseThrow();
  }

  private static boolean applies(Element set, Element testCase) {
    List<Element> dependencies = new ArrayList<>();
    testCase.children("dependencies").forEach(list -> dependencies.addAll(list.children()));
    boolean namesSpec =
        dependencies.stream().anyMatch(dependency -> dependency.name().equals("spec"));
    set.children("dependencies")
        .forEach(
            list ->
                list.children().stream()
                    .filter(shared -> !(namesSpec && shared.name().equals("spec")))
                    .forEach(dependencies::add));
    return dependencies.stream()
        .allMatch(
            dependency ->
                isMet(dependency) != dependency.get("satisfied", "true").equals("false")
                    || dependency.name().equals("enable_assertions"));
  }

  private static boolean isMet(Element dependency) {
    String value = dependency.get("value", "");
    return switch (dependency.name()) {
      case "spec" -> value.contains("+") || value.contains("XSLT30");
      case "feature" -> FEATURES.contains(value);
      case "on-multiple-match" -> value.equals("recover");
      case "package_version_resolution" -> !value.equals("lowest_version");
      case "default_html_version" -> value.equals("5");
      case "languages_for_numbering" -> value.equals("en") || value.equals("de");
      case "default_language_for_numbering" -> value.equals("en");
      case "ordinal_scheme_name" -> value.equals("inflection");
      case "supported_calendars_in_date_formatting_functions" -> value.equals("ISO");
      case "available_documents", "ignore_doc_failure", "unicode-version" -> false;
      default -> true;
    };
  }
}
