package understudy.xslt.v3.suite;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.Stylesheet;
import understudy.xslt.run.ResultDocument;

/**
 * What came of a case.
 *
 * @param error what ended the run, or null
 * @param serialized gives the result as its own serialization parameters have it
 */
public record XsltOutcome(
    XdmError error,
    Sequence value,
    Supplier<String> serialized,
    Map<String, XsltOutcome> secondary,
    List<Node> messages,
    int warnings) {

  static XsltOutcome of(Stylesheet.Results results, List<Node> messages, int warnings) {
    Map<String, XsltOutcome> secondary =
        results.secondary().stream()
            .collect(Collectors.toMap(ResultDocument::uri, XsltOutcome::of));
    XsltOutcome principal = of(results.principal());
    return new XsltOutcome(
        null, principal.value, principal.serialized, secondary, messages, warnings);
  }

  private static XsltOutcome of(ResultDocument result) {
    return of(result.value(), () -> Serializer.serialize(result.value(), result.output()));
  }

  public static XsltOutcome of(Sequence value, Supplier<String> serialized) {
    return new XsltOutcome(null, value, serialized, Map.of(), List.of(), 0);
  }

  public static XsltOutcome of(XdmError error, List<Node> messages) {
    return new XsltOutcome(error, Sequence.empty(), () -> "", Map.of(), messages, 0);
  }

  /** Why the case fails, or null. */
  public String judge(XsltCase testCase) {
    return new XsltJudge(this, testCase.baseOutputUri())
        .check(testCase.element().child("result").children().get(0));
  }
}
