package understudy.qt3;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import understudy.expr.operator.DeepEqual;
import understudy.regex.Regex;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.types.ArrayItem;
import understudy.xpath.v3.XPath3;

/**
 * Holds the outcome of a case against QT3's assertions. A wrong error code is a failure.
 *
 * @param error null if there is a value
 * @param output the parameters to serialize the value with
 */
record Assertions(
    Sequence value, XdmError error, Supplier<OutputProperties> output, CaseContext context) {
  static String brief(String text) {
    return text.length() > 300 ? text.substring(0, 300) + "..." : text;
  }

  /** Null if the assertion holds. */
  String failure(Catalog assertion) {
    List<Catalog> parts = assertion.children();
    return switch (assertion.name()) {
      case "all-of" ->
          parts.stream().map(this::failure).filter(Objects::nonNull).findFirst().orElse(null);
      case "any-of" ->
          parts.stream().anyMatch(part -> failure(part) == null) ? null : failure(parts.get(0));
      case "not" ->
          error != null
              ? unexpected(error)
              : failure(parts.get(0)) == null
                  ? "expected not " + parts.get(0).text() + " of " + shown()
                  : null;
      case "error" ->
          isExpected(error, assertion)
              ? null
              : "expected " + assertion.get("code") + " but got " + shown();
      default -> valueFailure(assertion);
    };
  }

  private static boolean isExpected(XdmError thrown, Catalog assertion) {
    String code = assertion.get("code", "");
    return thrown != null
        && (code.equals("*")
            || thrown.hasCode(code)
            || code.equals("Q{" + thrown.code().uri() + "}" + thrown.code().local()));
  }

  private String valueFailure(Catalog assertion) {
    boolean wantsError = assertion.name().equals("assert-serialization-error");
    try {
      if (error != null) {
        throw error;
      }
      if (assertion.name().equals("assert-xml")) {
        return CanonicalXml.difference(
            assertion.text(), value, assertion.get("ignore-prefixes", "").equals("true"));
      }
      if (wantsError || assertion.name().equals("serialization-matches")) {
        String text = Serializer.serialize(value, output.get());
        boolean holds =
            !wantsError && Regex.of(assertion.text(), assertion.get("flags", "")).isFoundIn(text);
        return holds
            ? null
            : "expected " + assertion.get("code", assertion.text()) + " but got " + brief(text);
      }
      return holds(assertion)
          ? null
          : "expected " + assertion.name() + " " + brief(assertion.text()) + " but got " + shown();
    } catch (XdmError thrown) {
      return wantsError && isExpected(thrown, assertion) ? null : unexpected(thrown);
    }
  }

  private boolean holds(Catalog assertion) {
    String text = assertion.text();
    context.variables.put(QName.of("result"), value);
    context.item = value.size() == 1 ? value.get(0) : null;
    return switch (assertion.name()) {
      case "assert-true" -> value.size() == 1 && value.get(0) == BooleanValue.TRUE;
      case "assert-false" -> value.size() == 1 && value.get(0) == BooleanValue.FALSE;
      case "assert-empty" -> value.isEmpty();
      case "assert-count" -> value.size() == Integer.parseInt(text.strip());
      case "assert-type" -> XPath3.sequenceType(text, context).matches(value);
      case "assert-string-value" -> isStringValue(assertion, stringValue());
      case "assert" -> context.evaluate(text).isTrue();
      case "assert-eq" -> context.evaluate(equalityTo("(" + text + ")")).isTrue();
      case "assert-deep-eq" -> context.evaluate("deep-equal($result, (" + text + "))").isTrue();
      case "assert-permutation" -> isPermutation(context.evaluate(text));
      default -> throw new IllegalArgumentException(assertion.name());
    };
  }

  static boolean isStringValue(Catalog assertion, String actual) {
    return assertion.get("normalize-space", "").equals("true")
        ? Whitespace.collapse(assertion.text()).equals(Whitespace.collapse(actual))
        : assertion.text().equals(actual);
  }

  /**
   * The test of assert-eq, in which NaN equals itself and an untyped value takes the other's type.
   */
  static String equalityTo(String expected) {
    return "fn:count($result) = 1 and (fn:deep-equal(fn:data($result), "
        + expected
        + ") or $result = "
        + expected
        + ")";
  }

  private boolean isPermutation(Sequence expected) {
    DeepEqual equality =
        new DeepEqual(new Comparer(Collation.CODEPOINT, context.environment.timezone()));
    List<Sequence> rest = ArrayItem.ofItems(expected).members();
    for (Item item : value) {
      rest.stream()
          .filter(other -> equality.sequences(item, other))
          .findFirst()
          .ifPresent(rest::remove);
    }
    return rest.isEmpty() && value.size() == expected.size();
  }

  private String stringValue() {
    List<String> strings = new ArrayList<>();
    ArrayItem.flatten(value).forEach(item -> strings.add(item.stringValue()));
    return String.join(" ", strings);
  }

  private String shown() {
    return error != null
        ? unexpected(error)
        : brief(
            Serializer.serialize(
                value.slice(0, 50), new OutputProperties().set("method", "adaptive")));
  }

  private static String unexpected(XdmError thrown) {
    return thrown.codeName() + " " + brief(thrown.description());
  }
}
