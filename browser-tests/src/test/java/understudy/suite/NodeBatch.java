package understudy.suite;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import understudy.harness.NodeJs;
import understudy.harness.Project;

/** Many jobs for the shipped JavaScript, run in order by one Node process. */
public final class NodeBatch {
  private static final String SCRIPT =
      """
      import { readFileSync, writeFileSync } from 'node:fs';
      const [module, input, output] = process.argv.slice(2);
      const { default: run } = await import(module);
      const outcomes = [];
      for (const job of JSON.parse(readFileSync(input, 'utf8'))) {
        try {
          outcomes.push({ value: await run(job) });
        } catch (error) {
          outcomes.push({ code: error.code ?? error.name, message: error.message });
        }
      }
      writeFileSync(output, JSON.stringify(outcomes));
      """;

  /** The text that a job gave, or else the code and the message of its error. */
  public record Outcome(String value, String code, String message) {}

  private final List<Object> jobs = new ArrayList<>();
  private Outcome[] outcomes;

  /** The job goes as JSON. Its outcome can be read once the batch has run. */
  public Supplier<Outcome> add(Object job) {
    int index = jobs.size();
    jobs.add(job);
    return () -> outcomes[index];
  }

  /** Gives each job to the default export of a module in {@code resources/suites}. */
  public void run(String module) throws IOException {
    Gson gson = new Gson();
    Path script = Project.ROOT.resolve("browser-tests/src/test/resources/suites").resolve(module);
    Path input =
        Files.writeString(Path.of("target", module + ".jobs").toAbsolutePath(), gson.toJson(jobs));
    Path output = input.resolveSibling(module + ".outcomes");
    NodeJs.module(SCRIPT, script.toUri().toString(), input.toString(), output.toString());
    outcomes = gson.fromJson(Files.readString(output), Outcome[].class);
  }
}
