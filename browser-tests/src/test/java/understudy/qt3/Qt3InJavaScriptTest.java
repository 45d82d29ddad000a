package understudy.qt3;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import understudy.suite.NodeBatch;
import understudy.suite.NodeBatch.Outcome;
import understudy.suite.SuiteRun;

/**
 * QT3 on the shipped JavaScript, where numbers, regular expressions and collations are the host's
 * and the sources are DOM trees. Types do not survive the way out, so each assertion is evaluated
 * with its case.
 */
class Qt3InJavaScriptTest {
  private static final Pattern NEEDS_HOST = calls("collection|document-uri|load-xquery-module");
  private static final Pattern NEEDS_FILES =
      calls("doc|doc-available|unparsed-text[a-z-]*|base-uri|resolve-uri|transform");

  private record Job(
      String text,
      boolean isQuery,
      String baseUri,
      Map<String, String> sources,
      Map<String, String> files,
      Map<String, String> namespaces) {}

  private final NodeBatch batch = new NodeBatch();

  private static Pattern calls(String names) {
    return Pattern.compile("(" + names + ")\\s*[(#]");
  }

  @Test
  void xpath() throws IOException {
    run("qt3-xpath-javascript", false);
  }

  @Test
  void xquery() throws IOException {
    run("qt3-xquery-javascript", true);
  }

  private void run(String name, boolean isQuery) throws IOException {
    SuiteRun run = new SuiteRun(name);
    Map<String, Supplier<String>> verdicts = new LinkedHashMap<>();
    for (Qt3Case each : Qt3Case.all()) {
      if (!each.appliesTo(isQuery ? "XQ" : "XP")) {
        run.doesNotApply(each.name());
      } else if (!canBeSetUp(each, isQuery)) {
        run.leaveToTheJvm(each.name());
      } else if (run.selects(each.name())) {
        verdicts.put(each.name(), verdict(each, each.assertion(), isQuery));
      }
    }
    batch.run("qt3.mjs");
    verdicts.forEach((caseName, verdict) -> run.record(caseName, verdict.get()));
    run.conclude();
  }

  /** Whether the public API has a way to give a case what it needs. */
  private static boolean canBeSetUp(Qt3Case each, boolean isQuery) {
    return each.element().child("module") == null
        && !Dependencies.has(each.element(), "xpath-1.0-compatibility")
        && !NEEDS_HOST.matcher(each.text()).find()
        && !(isQuery && NEEDS_FILES.matcher(each.text()).find())
        && !serializes(each.assertion())
        && each.parts().stream().allMatch(part -> canBeGiven(part, isQuery));
  }

  private static boolean canBeGiven(Catalog part, boolean isQuery) {
    return switch (part.name()) {
      case "collation" -> part.get("default") == null;
      case "param", "static-base-uri" -> !isQuery;
      case "decimal-format", "context-item" -> false;
      default -> true;
    };
  }

  private static boolean serializes(Catalog assertion) {
    return assertion.name().contains("serialization")
        || assertion.children().stream().anyMatch(Qt3InJavaScriptTest::serializes);
  }

  /** Queues what an assertion needs. Once that has run, the result says why it fails, or null. */
  private Supplier<String> verdict(Qt3Case each, Catalog assertion, boolean isQuery) {
    List<Supplier<String>> parts =
        assertion.children().stream().map(part -> verdict(each, part, isQuery)).toList();
    if (assertion.name().equals("any-of") && !SelfChecking.takesEitherBoolean(assertion)) {
      return () -> parts.stream().anyMatch(part -> part.get() == null) ? null : parts.get(0).get();
    }
    if (assertion.name().equals("all-of")) {
      return () ->
          parts.stream().map(Supplier::get).filter(Objects::nonNull).findFirst().orElse(null);
    }
    Supplier<Outcome> outcome =
        batch.add(job(each, SelfChecking.text(each, assertion, isQuery), isQuery));
    return () -> failure(assertion, outcome.get(), parts);
  }

  private static Job job(Qt3Case each, String text, boolean isQuery) {
    Job job =
        new Job(text, isQuery, each.baseUri(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Catalog part : each.parts()) {
      if (part.name().equals("namespace")) {
        job.namespaces.put(part.get("prefix"), part.get("uri"));
      } else if (part.get("file") != null && part.get("uri") != null) {
        job.files.put(part.resolve(part.get("uri")), part.fileUri());
      }
      if (part.name().equals("source") && part.get("role") != null) {
        job.sources.put(part.get("role").replace("$", ""), part.fileUri());
      }
    }
    return job;
  }

  private static String failure(Catalog assertion, Outcome outcome, List<Supplier<String>> parts) {
    String found = Assertions.brief(outcome.code() == null ? outcome.value() : outcome.message());
    if (assertion.name().equals("error")) {
      return isExpected(assertion.get("code"), outcome.code())
          ? null
          : "expected " + assertion.get("code") + " but got " + found;
    }
    if (outcome.code() != null) {
      return found;
    }
    boolean holds =
        switch (assertion.name()) {
          case "not" -> parts.get(0).get() != null;
          case "assert-xml" ->
              CanonicalXml.difference(
                      assertion.text(),
                      outcome.value(),
                      assertion.get("ignore-prefixes", "").equals("true"))
                  == null;
          case "assert-string-value" -> Assertions.isStringValue(assertion, outcome.value());
          default -> outcome.value().equals("true");
        };
    return holds
        ? null
        : "expected "
            + assertion.name()
            + " "
            + Assertions.brief(assertion.text())
            + " but got "
            + found;
  }

  /** Any error will do for a star, but not one of JavaScript's own. */
  private static boolean isExpected(String code, String thrown) {
    return thrown != null
        && (code.equals("*")
            ? !thrown.endsWith("Error")
            : localPart(code).equals(localPart(thrown)));
  }

  private static String localPart(String name) {
    return name.replaceFirst(".*[}:]", "");
  }
}
