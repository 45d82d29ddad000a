package understudy.xslt.v3.suite;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import understudy.expr.path.Items;
import understudy.qt3.CanonicalXml;
import understudy.regex.Regex;
import understudy.suite.Answers;
import understudy.suite.Element;
import understudy.suite.FileFetcher;
import understudy.xdm.BaseUri;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/**
 * Holds an outcome against the assertions of the suite's catalog, as its schema defines them.
 *
 * @param base what the addresses of result documents are relative to
 */
record XsltJudge(XsltOutcome outcome, String base) {
  /** Why the assertion does not hold, or null. One that cannot be evaluated does not hold. */
  String check(Element assertion) {
    try {
      return checkOrThrow(assertion);
    } catch (XdmError failure) {
      return assertion.name() + " failed: " + describe(failure);
    }
  }

  private String checkOrThrow(Element assertion) {
    List<Element> parts = assertion.children();
    return switch (assertion.name()) {
      case "all-of" -> reasons(parts).filter(Objects::nonNull).findFirst().orElse(null);
      case "any-of" -> reasons(parts).anyMatch(Objects::isNull) ? null : check(parts.get(0));
      case "error", "assert-serialization-error" -> checkError(assertion);
      case "assert-message" -> checkMessages(parts.get(0));
      default -> outcome.error() != null ? describe(outcome.error()) : checkResult(assertion);
    };
  }

  private Stream<String> reasons(List<Element> assertions) {
    return assertions.stream().map(this::check);
  }

  private static String describe(XdmError error) {
    return error.getMessage().replaceAll("file:\\S*/", "");
  }

  /** The serializer is asked only for its own errors, whose codes begin with SE. */
  private String checkError(Element assertion) {
    String code = assertion.get("code", "*");
    XdmError error = outcome.error();
    if (error == null && (code.startsWith("SE") || !assertion.name().equals("error"))) {
      error = serializationError();
    }
    if (error == null) {
      return "expected " + code + " but got no error";
    }
    boolean matches =
        code.equals("*")
            || error.code().equals(assertion.context(Sequence.empty()).expand(code, Uris.ERR));
    return matches ? null : "expected " + code + " but got " + describe(error);
  }

  private XdmError serializationError() {
    try {
      String unused = outcome.serialized().get();
      return null;
    } catch (XdmError error) {
      return error;
    }
  }

  private String checkMessages(Element assertion) {
    return outcome.messages().stream()
            .map(message -> new XsltJudge(XsltOutcome.of(message, message::stringValue), base))
            .anyMatch(judge -> judge.check(assertion) == null)
        ? null
        : "no message passes " + assertion.text();
  }

  private String checkResult(Element assertion) {
    String text = assertion.text();
    return switch (assertion.name()) {
      case "not" ->
          checkOrThrow(assertion.children().get(0)) == null ? "it should not pass " + text : null;
      case "assert" -> holds(assertion, text);
      case "assert-eq" -> holds(assertion, "$result eq (" + text + ")");
      case "assert-deep-eq" -> holds(assertion, "deep-equal($result, (" + text + "))");
      case "assert-type" -> holds(assertion, "$result instance of " + text);
      case "assert-count" -> holds(assertion, "count($result) eq " + text);
      case "assert-empty" -> holds(assertion, "empty($result)");
      case "assert-true" -> holds(assertion, "deep-equal($result, true())");
      case "assert-false" -> holds(assertion, "deep-equal($result, false())");
      case "assert-warning" -> outcome.warnings() > 0 ? null : "no warning";
      case "assert-string-value" -> {
        UnaryOperator<String> clean =
            assertion.get("normalize-space", "true").equals("false")
                ? UnaryOperator.identity()
                : Whitespace::collapse;
        yield Answers.mismatch(clean.apply(text), clean.apply(Items.join(outcome.value(), " ")));
      }
      case "assert-xml" ->
          Serializations.treeDifference(
              expected(assertion), asXml(), assertion.flag("ignore-prefixes"));
      case "assert-serialization" ->
          Serializations.difference(
              expected(assertion), outcome.serialized().get(), assertion.get("method", "xml"));
      case "serialization-matches" -> {
        String serialized = outcome.serialized().get();
        yield Regex.of(expected(assertion), assertion.get("flags", "")).isFoundIn(serialized)
            ? null
            : "no match for " + text + " in " + serialized;
      }
      case "assert-result-document" -> {
        XsltOutcome result = outcome.secondary().get(BaseUri.resolve(assertion.get("uri"), base));
        yield result == null
            ? "no result document " + assertion.get("uri")
            : new XsltJudge(result, base).check(assertion.children().get(0));
      }
      default -> throw new IllegalArgumentException(assertion.name());
    };
  }

  private String holds(Element assertion, String xpath) {
    return assertion.evaluate(xpath, outcome.value()).isTrue()
        ? null
        : "false: " + xpath + " on " + asXml();
  }

  private String asXml() {
    return CanonicalXml.serialize(outcome.value());
  }

  private static String expected(Element assertion) {
    return assertion.get("file") == null
        ? assertion.text()
        : FileFetcher.loader().text(assertion.uri("file"), assertion.get("encoding"));
  }
}
