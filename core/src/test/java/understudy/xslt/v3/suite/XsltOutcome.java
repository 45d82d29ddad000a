package understudy.xslt.v3.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import understudy.expr.path.Items;
import understudy.regex.Regex;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.suite.Answers;
import understudy.suite.Element;
import understudy.suite.FileFetcher;
import understudy.xdm.BaseUri;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xslt.Stylesheet;
import understudy.xslt.run.ResultDocument;

/**
 * What came of a case, and whether that is what the catalog asserts.
 *
 * @param error the code and the message, or null
 * @param serialized gives the result as its own serialization parameters have it
 */
public record XsltOutcome(
    String error,
    Sequence value,
    Supplier<String> serialized,
    Map<String, XsltOutcome> secondary,
    List<Node> messages,
    int warnings) {

  static XsltOutcome of(Stylesheet.Results results, List<Node> messages, int warnings) {
    Map<String, XsltOutcome> secondary =
        results.secondary().stream()
            .collect(Collectors.toMap(ResultDocument::uri, XsltOutcome::of));
    return new XsltOutcome(
        null,
        results.principal().value(),
        of(results.principal()).serialized,
        secondary,
        messages,
        warnings);
  }

  private static XsltOutcome of(ResultDocument result) {
    return of(result.value(), () -> Serializer.serialize(result.value(), result.output()));
  }

  public static XsltOutcome of(Sequence value, Supplier<String> serialized) {
    return new XsltOutcome(null, value, serialized, Map.of(), List.of(), 0);
  }

  public static XsltOutcome of(XdmError error, List<Node> messages) {
    return new XsltOutcome(
        error.code().local() + " " + error.getMessage().replaceAll("file:\\S*/", ""),
        Sequence.empty(),
        () -> "",
        Map.of(),
        messages,
        0);
  }

  /** Why the case fails, or null. */
  public String judge(XsltCase testCase) {
    return check(testCase.element().child("result").children().get(0), testCase.baseOutputUri());
  }

  private String check(Element assertion, String base) {
    List<Element> parts = assertion.children();
    try {
      return switch (assertion.name()) {
        case "all-of" ->
            parts.stream()
                .map(part -> check(part, base))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        case "any-of" ->
            parts.stream().anyMatch(part -> check(part, base) == null)
                ? null
                : check(parts.get(0), base);
        case "not" ->
            check(parts.get(0), base) == null ? "it should not pass " + parts.get(0).text() : null;
        case "error", "assert-serialization-error" ->
            checkError(assertion.get("code", "*").replaceFirst(".*[}:]", ""));
        case "assert-message" ->
            messages.stream()
                    .anyMatch(
                        message ->
                            of(message, message::stringValue).check(parts.get(0), base) == null)
                ? null
                : "no such message; " + error;
        default -> error != null ? error : checkResult(assertion, base);
      };
    } catch (XdmError failure) {
      return assertion.name() + " failed: " + failure.getMessage();
    }
  }

  private String checkError(String code) {
    String actual = error;
    try {
      actual = actual != null ? actual : "no error: " + serialized.get();
    } catch (XdmError failure) {
      actual = of(failure, messages).error;
    }
    return actual.startsWith(code + " ") || (code.equals("*") && !actual.startsWith("no error"))
        ? null
        : "expected " + code + " but got " + actual;
  }

  private String checkResult(Element assertion, String base) {
    String text = assertion.text();
    return switch (assertion.name()) {
      case "assert" -> holds(assertion, text);
      case "assert-eq", "assert-deep-eq" ->
          holds(
              assertion,
              "deep-equal($result ! (if (. instance of document-node()) then string() else .), ("
                  + text
                  + ")) or string($result) = string(("
                  + text
                  + "))");
      case "assert-type" -> holds(assertion, "$result instance of " + text);
      case "assert-count" -> holds(assertion, "count($result) = " + text);
      case "assert-empty" -> holds(assertion, "empty($result)");
      case "assert-warning" -> warnings > 0 ? null : "no warning";
      case "assert-string-value" -> {
        UnaryOperator<String> clean =
            assertion.get("normalize-space", "true").equals("false")
                ? UnaryOperator.identity()
                : Whitespace::collapse;
        yield Answers.mismatch(clean.apply(text), clean.apply(Items.join(value, " ")));
      }
      case "assert-xml" -> checkXml(assertion);
      case "assert-serialization" -> {
        String method = assertion.get("method", "xml");
        yield Answers.difference(
            expected(assertion),
            serialized.get(),
            method.equals("text")
                ? Output.Method.TEXT
                : method.equals("html") ? Output.Method.HTML : Output.Method.XML);
      }
      case "serialization-matches" ->
          Regex.of(expected(assertion), assertion.get("flags", "")).isFoundIn(serialized.get())
              ? null
              : "no match for " + text + " in " + serialized.get();
      case "assert-result-document" -> {
        XsltOutcome result = secondary.get(BaseUri.resolve(assertion.get("uri"), base));
        yield result == null
            ? "no result document " + assertion.get("uri")
            : result.check(assertion.children().get(0), base);
      }
      default -> throw new IllegalArgumentException(assertion.name());
    };
  }

  private String holds(Element assertion, String xpath) {
    return assertion.evaluate(xpath, value).isTrue() ? null : "false: " + xpath + " on " + asXml();
  }

  private String asXml() {
    return Serializer.serialize(value, new OutputProperties().set("omit-xml-declaration", "yes"));
  }

  private static String expected(Element assertion) {
    return assertion.get("file") == null
        ? assertion.text()
        : FileFetcher.loader().text(assertion.uri("file"), assertion.get("encoding"));
  }

  private String checkXml(Element assertion) {
    boolean withPrefixes = !assertion.flag("ignore-prefixes");
    String expected = canonical(parse(expected(assertion)), withPrefixes);
    String difference = Answers.mismatch(expected, canonical(parse(asXml()), withPrefixes));
    // Some answers were made by serializing, and have the indenting that the stylesheet asks for.
    return difference == null || !isSerializedAs(expected, withPrefixes) ? difference : null;
  }

  private boolean isSerializedAs(String expected, boolean withPrefixes) {
    try {
      return expected.equals(canonical(parse(serialized.get()), withPrefixes));
    } catch (XdmError notXml) {
      return false;
    }
  }

  private static Node parse(String xml) {
    String content =
        xml.replaceFirst("^\\s*<\\?xml\\s[^>]*>", "").replaceFirst("<!DOCTYPE[^>]*>", "");
    return XmlParser.parseFragment(content.strip(), TreeInfo.UNKNOWN, Limits.DEFAULT);
  }

  /** Attributes are sorted, and white space outside the elements is left out. */
  private static String canonical(Node node, boolean withPrefixes) {
    String name =
        node.name() == null
            ? ""
            : (withPrefixes ? node.name().prefix() : "") + node.name().withPrefix("");
    if (node.kind() == NodeKind.TEXT) {
      return node.parent().parent() == null ? node.stringValue().strip() : node.stringValue();
    }
    if (node.kind() != NodeKind.ELEMENT && node.kind() != NodeKind.DOCUMENT) {
      return "[" + name + "=" + node.stringValue() + "]";
    }
    Set<String> attributes = new TreeSet<>();
    List<String> children = new ArrayList<>();
    node.walkAttributes(
        NodeTest.ANY, attribute -> attributes.add(canonical(attribute, withPrefixes)));
    node.walkChildren(NodeTest.ANY, child -> children.add(canonical(child, withPrefixes)));
    return "<" + name + String.join("", attributes) + ">" + String.join("", children) + "</>";
  }
}
