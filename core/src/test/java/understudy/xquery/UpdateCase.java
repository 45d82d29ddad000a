package understudy.xquery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import understudy.qt3.CanonicalXml;
import understudy.qt3.Catalog;
import understudy.suite.Suites;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;

/**
 * A case of the XQuery Update suite. Each of its steps sees the documents as the one before left
 * them.
 *
 * @param applies false if it needs a schema, or another feature that the engine does not claim
 */
record UpdateCase(String name, boolean applies, List<Step> steps) {
  private static final Set<String> CLAIMED = Set.of("full-axis", "revalidation:skip");

  /**
   * A query, and what it may give.
   *
   * @param sources the URIs of documents, by the variable that is to hold each
   * @param uris the URIs that variables are to hold as strings
   */
  record Step(
      String query,
      Map<String, String> sources,
      Map<String, String> uris,
      List<String> answers,
      List<String> errors) {
    /** The suite was written for version 1.0, which refuses some queries that 3.0 accepts. */
    String asVersion1() {
      return query.contains("xquery version") ? query : "xquery version '1.0'; " + query;
    }

    /** Null if the error is one that the step expects. */
    String failure(String code, String message) {
      return errors.contains("*") || errors.contains(code)
          ? null
          : "expected " + errors + " but got " + message;
    }

    /** Null if the value is one that the step expects. A step that only updates has no answer. */
    String failure(Supplier<String> serialized) {
      if (answers.isEmpty()) {
        return errors.isEmpty() ? null : "expected " + errors;
      }
      List<String> differences = new ArrayList<>();
      answers.forEach(
          answer -> differences.add(CanonicalXml.difference(answer, serialized.get(), false)));
      return differences.contains(null) ? null : differences.get(0);
    }
  }

  static List<UpdateCase> all() {
    Catalog suite = Catalog.read(Suites.find("XQUTS").resolve("XQUTSCatalog.xml"));
    Map<String, String> files = new HashMap<>();
    for (Catalog source : suite.child("sources").children("source")) {
      files.put(source.get("ID"), suite.resolve(source.get("FileName")));
    }
    return within(suite, true, files);
  }

  private static List<UpdateCase> within(
      Catalog group, boolean applies, Map<String, String> files) {
    List<UpdateCase> cases = new ArrayList<>();
    for (Catalog element : group.children("test-case")) {
      List<Step> steps =
          element.children("state").stream()
              .map(state -> step(state, element.get("FilePath"), files))
              .toList();
      boolean needsSchema = steps.stream().anyMatch(step -> step.query.contains("import schema"));
      cases.add(new UpdateCase(element.get("name"), applies && !needsSchema, steps));
    }
    for (Catalog inner : group.children("test-group")) {
      cases.addAll(within(inner, applies && isClaimed(inner), files));
    }
    return cases;
  }

  private static boolean isClaimed(Catalog group) {
    return group.child("GroupInfo").children("depends-on").stream()
        .flatMap(needs -> needs.children("feature").stream())
        .allMatch(
            feature ->
                CLAIMED.contains(feature.text().strip())
                    == feature.get("supported", "true").equals("true"));
  }

  private static Step step(Catalog state, String folder, Map<String, String> files) {
    return new Step(
        Catalog.readText(
            state.resolve("Queries/XQuery/" + folder + state.child("query").get("name") + ".xq")),
        byVariable(state.children("input-file"), files),
        byVariable(state.children("input-URI"), files),
        state.children("output-file").stream().map(file -> answer(file, folder)).toList(),
        state.children("expected-error").stream().map(error -> error.text().strip()).toList());
  }

  private static Map<String, String> byVariable(List<Catalog> inputs, Map<String, String> files) {
    Map<String, String> uris = new HashMap<>();
    inputs.forEach(input -> uris.put(input.get("variable"), files.get(input.text().strip())));
    return uris;
  }

  private static String answer(Catalog file, String folder) {
    String text =
        Catalog.readText(file.resolve("ExpectedTestResults/" + folder + file.text().strip()));
    try {
      // White space outside the root of a whole document is not part of it.
      return file.get("compare").equals("XML")
          ? CanonicalXml.serialize(XmlParser.parse(text, ""))
          : text;
    } catch (XdmError fragment) {
      return text;
    }
  }
}
