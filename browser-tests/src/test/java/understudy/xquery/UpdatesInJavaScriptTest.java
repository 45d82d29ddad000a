package understudy.xquery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import understudy.suite.NodeBatch;
import understudy.suite.NodeBatch.Outcome;
import understudy.suite.SuiteRun;
import understudy.xquery.UpdateCase.Step;

/** The XQuery Update suite on the shipped JavaScript, where updates change a DOM. */
class UpdatesInJavaScriptTest {
  private record Job(String text, boolean isFirst, Map<String, String> sources) {}

  @Test
  void asVersion1() throws IOException {
    SuiteRun run = new SuiteRun("xquts-1.0-javascript");
    NodeBatch batch = new NodeBatch();
    Map<String, List<Supplier<String>>> verdicts = new LinkedHashMap<>();
    for (UpdateCase each : UpdateCase.all()) {
      if (!each.applies()) {
        run.doesNotApply(each.name());
      } else if (each.steps().stream().anyMatch(step -> !step.uris().isEmpty())) {
        // The API of fontoxpath has no files for fn:put to write and fn:doc to read.
        run.leaveToTheJvm(each.name());
      } else if (run.selects(each.name())) {
        verdicts.put(each.name(), queue(each.steps(), batch));
      }
    }
    batch.run("xquts.mjs");
    verdicts.forEach(
        (name, steps) ->
            run.record(
                name,
                steps.stream()
                    .map(Supplier::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null)));
    run.conclude();
  }

  private static List<Supplier<String>> queue(List<Step> steps, NodeBatch batch) {
    List<Supplier<String>> verdicts = new ArrayList<>();
    for (Step step : steps) {
      Supplier<Outcome> outcome =
          batch.add(new Job(step.asVersion1(), verdicts.isEmpty(), step.sources()));
      verdicts.add(() -> failure(step, outcome.get()));
    }
    return verdicts;
  }

  private static String failure(Step step, Outcome outcome) {
    return outcome.code() == null
        ? step.failure(outcome::value)
        : step.failure(outcome.code(), outcome.message());
  }
}
