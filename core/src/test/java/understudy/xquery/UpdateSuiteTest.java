package understudy.xquery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.qt3.CanonicalXml;
import understudy.qt3.Catalog;
import understudy.suite.FileFetcher;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xpath3.StandardContext;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.TreeEditor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/**
 * The W3C's XQuery Update suite. It was written for version 1.0, which refuses some queries that
 * 3.0 accepts, so it runs twice: as it stands, and with each query declaring that version.
 */
class UpdateSuiteTest {
  private static final Set<String> CLAIMED = Set.of("full-axis", "revalidation:skip");

  @Test
  void asItStands() throws Exception {
    run("xquts", "");
  }

  @Test
  void asVersion1() throws Exception {
    run("xquts-1.0", "xquery version '1.0'; ");
  }

  private static void run(String name, String declaration) throws Exception {
    Catalog suite = Catalog.read(Suites.folder("XQUTS").resolve("XQUTSCatalog.xml"));
    Map<String, Catalog> sources = new HashMap<>();
    suite
        .child("sources")
        .children("source")
        .forEach(source -> sources.put(source.get("ID"), source));
    SuiteRun run = new SuiteRun(name);
    for (Catalog group : suite.children("test-group")) {
      runGroup(group, true, run, () -> new Case(suite, sources, declaration));
    }
    run.conclude();
  }

  private static void runGroup(
      Catalog group, boolean parentApplies, SuiteRun run, Supplier<Case> cases)
      throws InterruptedException {
    Catalog needs = group.child("GroupInfo").child("depends-on");
    boolean applies =
        parentApplies
            && (needs == null
                || needs.children("feature").stream()
                    .allMatch(
                        feature ->
                            CLAIMED.contains(feature.text().strip())
                                == feature.get("supported", "true").equals("true")));
    for (Catalog testCase : group.children("test-case")) {
      if (applies && !cases.get().needsSchema(testCase)) {
        run.run(testCase.get("name"), () -> cases.get().failure(testCase));
      } else {
        run.doesNotApply(testCase.get("name"));
      }
    }
    for (Catalog inner : group.children("test-group")) {
      runGroup(inner, applies, run, cases);
    }
  }

  /** The queries of one case, each of which sees the documents as the one before left them. */
  private static final class Case {
    private final Catalog suite;
    private final Map<String, Catalog> sources;
    private final String declaration;
    private final TreeEditor editor = new TreeEditor(true);
    private final Map<String, Node> documents = new HashMap<>();

    Case(Catalog suite, Map<String, Catalog> sources, String declaration) {
      this.suite = suite;
      this.sources = sources;
      this.declaration = declaration;
    }

    boolean needsSchema(Catalog testCase) {
      return testCase.children("state").stream()
          .anyMatch(state -> query(testCase, state).contains("import schema"));
    }

    private String query(Catalog testCase, Catalog state) {
      return Catalog.readText(
          suite.resolve(
              "Queries/XQuery/"
                  + testCase.get("FilePath")
                  + state.child("query").get("name")
                  + ".xq"));
    }

    String failure(Catalog testCase) {
      for (Catalog state : testCase.children("state")) {
        List<String> codes =
            state.children("expected-error").stream().map(error -> error.text().strip()).toList();
        String failure;
        try {
          Sequence value = evaluate(query(testCase, state), state);
          failure =
              state.child("output-file") != null
                  ? difference(value, testCase, state)
                  : codes.isEmpty() ? null : "expected " + codes;
        } catch (XdmError error) {
          failure =
              codes.contains("*") || codes.contains(error.codeName())
                  ? null
                  : "expected "
                      + codes
                      + " but got "
                      + error.codeName()
                      + " "
                      + error.description();
        }
        if (failure != null) {
          return failure;
        }
      }
      return null;
    }

    private String difference(Sequence value, Catalog testCase, Catalog state) {
      List<String> differences = new ArrayList<>();
      for (Catalog answer : state.children("output-file")) {
        String expected =
            Catalog.readText(
                suite.resolve(
                    "ExpectedTestResults/" + testCase.get("FilePath") + answer.text().strip()));
        // White space outside the root of a whole document is not part of it.
        boolean isDocument =
            answer.get("compare").equals("XML")
                && value.first() instanceof Node node
                && node.kind() == NodeKind.DOCUMENT;
        differences.add(
            CanonicalXml.difference(
                isDocument ? CanonicalXml.serialize(XmlParser.parse(expected, "")) : expected,
                value,
                false));
      }
      return differences.contains(null) ? null : differences.get(0);
    }

    private Sequence evaluate(String text, Catalog state) {
      Map<QName, Sequence> variables = new HashMap<>();
      for (Catalog input : state.children("input-file")) {
        variables.put(
            QName.of(input.get("variable")),
            documents.computeIfAbsent(
                uri(input), uri -> editor.copy(FileFetcher.loader().document(uri), true)));
      }
      state
          .children("input-URI")
          .forEach(
              input -> variables.put(QName.of(input.get("variable")), StringValue.of(uri(input))));
      Environment environment =
          new Environment(Conversions.XPATH_1, Resources.NONE, Limits.DEFAULT, message -> {});
      documents.forEach(environment::rememberDocument);
      Query query =
          XQuery.compile(
              (text.contains("xquery version") ? "" : declaration) + text,
              new StandardContext(),
              ModuleResolver.NONE);
      Query.Result result = query.run(environment, null, variables);
      // Nodes that the query itself made are out of anyone's reach afterwards.
      Updates.apply(
          result.updates().stream().filter(update -> editor.canEdit(update.target())).toList(),
          editor);
      result.updates().stream()
          .filter(update -> update.kind() == Update.Kind.PUT)
          .forEach(this::store);
      return result.value();
    }

    private void store(Update put) {
      documents.put(
          put.value(), XmlParser.parse(CanonicalXml.serialize(put.target()), put.value()));
    }

    private String uri(Catalog input) {
      return suite.resolve(sources.get(input.text().strip()).get("FileName"));
    }
  }
}
