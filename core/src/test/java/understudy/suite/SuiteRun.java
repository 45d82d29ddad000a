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
 * <p>A suite whose cases are listed in {@code SUITE.cases} may have others, which have never been
 * run here. Their failures are only reported. {@code -DrecordCases} adds them to that list.
 *
 * <p>{@code -Donly=REGEX} picks cases by name, and {@code -DpruneKnownFailures} deletes the lines
 * of those that pass. Every failure's reason goes to {@code target/NAME.failures}.
 */
public final class SuiteRun {
  private static final int SECONDS_PER_CASE = 30;
  private static final long STACK_BYTES = 256L << 20;

  private final String name;
  private final Path caseList;
  private final Set<String> seen = new TreeSet<>();
  private final Pattern only = Pattern.compile(System.getProperty("only", ""));
  private final Map<String, String> failures = new TreeMap<>();
  private final Set<String> passes = new TreeSet<>();
  private ExecutorService worker = newWorker();
  private int notApplicable;
  private int leftToTheJvm;

  /** The name starts with that of the suite, and may go on after a hyphen. */
  public SuiteRun(String name) {
    this(name, Path.of("../core/src/test/resources", name.split("-")[0] + ".cases"));
  }

  SuiteRun(String name, Path caseList) {
    this.name = name;
    this.caseList = caseList;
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
    seen.add(testCase);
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
    seen.add(testCase);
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
    Set<String> failed = failuresOfListedCases();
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
        failed.stream().filter(testCase -> !known.contains(testCase)).limit(50).toList(),
        "regressions");
    assertEquals(
        List.of(),
        known.stream().filter(passes::contains).toList(),
        "now passing: delete these lines");
  }

  /** Reports the others. */
  private Set<String> failuresOfListedCases() throws IOException {
    if (!Files.exists(caseList)) {
      return failures.keySet();
    }
    Set<String> listed = CaseNames.fromLines(Files.readAllLines(caseList));
    if (System.getProperty("recordCases") != null) {
      listed.addAll(seen);
      Files.write(caseList, CaseNames.toLines(listed));
    }
    Set<String> failed = new TreeSet<>(failures.keySet());
    List<String> unlisted = failed.stream().filter(each -> !listed.contains(each)).toList();
    if (!unlisted.isEmpty()) {
      System.out.printf(
          "%s: %d of the failures are of cases that have never been run, and do not fail the build: %s%n",
          name, unlisted.size(), String.join(" ", unlisted));
    }
    failed.retainAll(listed);
    return failed;
  }

  private static String caseOf(String line) {
    return line.split(" ", 2)[0];
  }
}
