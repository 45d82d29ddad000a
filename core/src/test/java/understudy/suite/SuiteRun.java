package understudy.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * Runs the cases of a suite against its list of known failures, which can only shrink. Listed cases
 * still run: an unlisted failure fails the build, and so does a listed case that passes.
 *
 * <p>{@code -Donly=REGEX} picks cases by name, and {@code -DpruneKnownFailures} deletes the lines
 * of those that pass. Every failure's reason goes to {@code target/NAME.failures}.
 */
public final class SuiteRun {
  private static final int SECONDS_PER_CASE = 30;
  private static final long STACK_BYTES = 256L << 20;

  private final String name;
  private final Pattern only = Pattern.compile(System.getProperty("only", ""));
  private final Map<String, String> failures = new TreeMap<>();
  private final Set<String> passes = new TreeSet<>();
  private ExecutorService worker = newWorker();
  private int notApplicable;
  private int leftToTheJvm;

  public SuiteRun(String name) {
    this.name = name;
  }

  private static ExecutorService newWorker() {
    return Executors.newSingleThreadExecutor(
        job -> {
          Thread thread = new Thread(null, job, "suite", STACK_BYTES);
          thread.setDaemon(true);
          return thread;
        });
  }

  public boolean selects(String testCase) {
    return only.matcher(testCase).find();
  }

  /** Counts a case that needs something which the engine does not claim to have. */
  public void doesNotApply(String testCase) {
    notApplicable += selects(testCase) ? 1 : 0;
  }

  /** Counts a case that applies, but that the JavaScript API has no way to set up. */
  public void leaveToTheJvm(String testCase) {
    leftToTheJvm += selects(testCase) ? 1 : 0;
  }

  /** The check returns why the case fails, or null if it passes. */
  public void run(String testCase, Callable<String> check) throws InterruptedException {
    if (!selects(testCase)) {
      return;
    }
    try {
      record(testCase, worker.submit(check).get(SECONDS_PER_CASE, TimeUnit.SECONDS));
    } catch (ExecutionException crash) {
      StackTraceElement[] stack = crash.getCause().getStackTrace();
      record(
          testCase,
          crash.getCause()
              + " at "
              + Arrays.toString(Arrays.copyOf(stack, Math.min(stack.length, 3))));
    } catch (TimeoutException slow) {
      worker = newWorker();
      record(testCase, "took more than " + SECONDS_PER_CASE + " seconds");
    }
  }

  /** Notes the outcome of a case that was run elsewhere. */
  public void record(String testCase, String failure) {
    if (failure == null) {
      passes.add(testCase);
    } else {
      failures.put(
          testCase,
          failure.substring(0, Math.min(failure.length(), 2000)).replaceAll("[\\s\\p{Cs}]+", " "));
    }
  }

  /** Prints the counts, and holds the failures against the list. */
  public void conclude() throws IOException {
    worker.shutdown();
    int total = passes.size() + failures.size();
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d pass (%.2f%%); %d do not apply%s%n",
        name,
        passes.size(),
        total,
        100.0 * passes.size() / total,
        notApplicable,
        leftToTheJvm == 0 ? "" : "; " + leftToTheJvm + " run only on the JVM");
    Files.write(
        Path.of("target", name + ".failures"),
        failures.entrySet().stream()
            .map(entry -> entry.getKey() + "  # " + entry.getValue())
            .toList());
    assertTrue(total > 0, "no case ran");

    Path list = Path.of("src/test/resources", name + ".known-failures");
    List<String> lines = new ArrayList<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
    if (System.getProperty("pruneKnownFailures") != null) {
      lines.removeIf(line -> passes.contains(caseOf(line)));
      Files.write(list, lines);
    }
    Set<String> known = new TreeSet<>(lines.stream().map(SuiteRun::caseOf).toList());
    assertEquals(
        List.of(),
        failures.keySet().stream().filter(failed -> !known.contains(failed)).limit(50).toList(),
        "regressions");
    assertEquals(
        List.of(),
        known.stream().filter(passes::contains).toList(),
        "now passing: delete these lines");
  }

  private static String caseOf(String line) {
    return line.split(" ", 2)[0];
  }
}
