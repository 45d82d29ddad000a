package understudy.xquery;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.qt3.CanonicalXml;
import understudy.suite.FileFetcher;
import understudy.suite.SuiteRun;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.UpdateCase.Step;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.TreeEditor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/** The W3C's XQuery Update suite: as it stands, and with each query declaring version 1.0. */
class UpdateSuiteTest {
  @Test
  void asItStands() throws Exception {
    run("xquts", Step::query);
  }

  @Test
  void asVersion1() throws Exception {
    run("xquts-1.0", Step::asVersion1);
  }

  private static void run(String name, Function<Step, String> text) throws Exception {
    SuiteRun run = new SuiteRun(name);
    for (UpdateCase each : UpdateCase.all()) {
      if (each.applies()) {
        run.run(each.name(), () -> new Store().failure(each, text));
      } else {
        run.doesNotApply(each.name());
      }
    }
    run.conclude();
  }

  /** The documents of one case. */
  private static final class Store {
    private final TreeEditor editor = new TreeEditor(true);
    private final Map<String, Node> documents = new HashMap<>();

    String failure(UpdateCase each, Function<Step, String> text) {
      return each.steps().stream()
          .map(step -> failure(step, text.apply(step)))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }

    private String failure(Step step, String text) {
      try {
        Sequence value = evaluate(text, variables(step));
        return step.failure(() -> CanonicalXml.serialize(value));
      } catch (XdmError error) {
        return step.failure(error.codeName(), error.getMessage());
      }
    }

    private Map<QName, Sequence> variables(Step step) {
      Map<QName, Sequence> variables = new HashMap<>();
      step.sources()
          .forEach(
              (name, uri) ->
                  variables.put(QName.of(name), documents.computeIfAbsent(uri, this::load)));
      step.uris().forEach((name, uri) -> variables.put(QName.of(name), StringValue.of(uri)));
      return variables;
    }

    private Node load(String uri) {
      return editor.copy(FileFetcher.loader().document(uri), true);
    }

    private Sequence evaluate(String text, Map<QName, Sequence> variables) {
      Environment environment =
          new Environment(Conversions.XPATH_1, Resources.NONE, Limits.DEFAULT, message -> {});
      documents.forEach(environment::rememberDocument);
      Query query = XQuery.compile(text, new StandardContext(), ModuleResolver.NONE);
      Query.Result result = query.run(environment, null, variables);
      // Nodes that the query itself made are out of anyone's reach afterwards.
      Updates.apply(
          result.updates().stream().filter(update -> editor.canEdit(update.target())).toList(),
          editor);
      result.updates().stream()
          .filter(update -> update.kind() == Update.Kind.PUT)
          .forEach(this::put);
      return result.value();
    }

    private void put(Update put) {
      documents.put(
          put.value(), XmlParser.parse(CanonicalXml.serialize(put.target()), put.value()));
    }
  }
}
