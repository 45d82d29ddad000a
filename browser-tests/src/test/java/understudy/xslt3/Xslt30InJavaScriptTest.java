package understudy.xslt3;

import com.google.gson.Gson;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import understudy.suite.NodeBatch;
import understudy.suite.SuiteRun;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xpath.v3.StandardContext;
import understudy.xslt.v3.suite.XsltCase;
import understudy.xslt.v3.suite.XsltCatalog;
import understudy.xslt.v3.suite.XsltOutcome;

/** The XSLT 3.0 suite on the shipped JavaScript, through {@code compile} and {@code transform}. */
class Xslt30InJavaScriptTest {
  /**
   * One pass of a case: its results by address, of which the principal one's is empty; or its
   * error.
   */
  private record Pass(
      Map<String, String> results, List<String> messages, String code, String message) {
    XdmError error() {
      QName name = new StandardContext().expand(code, Uris.ERR);
      return new XdmError(name != null ? name : QName.of(code), message, Sequence.empty(), null);
    }

    String result(String uri) {
      if (code != null) throw error();
      return results.get(uri);
    }
  }

  @Test
  void conformance() throws IOException, InterruptedException {
    SuiteRun run = new SuiteRun("xslt30-javascript");
    NodeBatch batch = new NodeBatch();
    Map<XsltCase, Supplier<NodeBatch.Outcome>> outcomes = new LinkedHashMap<>();
    for (XsltCase each : XsltCatalog.cases(run)) {
      if (TransformJob.canStandFor(each)) {
        outcomes.put(each, batch.add(TransformJob.of(each)));
      } else {
        run.leaveToTheJvm(each.name());
      }
    }
    batch.run("xslt30.mjs");
    for (var entry : outcomes.entrySet()) {
      run.run(
          entry.getKey().name(),
          () -> read(entry.getValue().get(), entry.getKey().isRaw()).judge(entry.getKey()));
    }
    run.conclude();
  }

  private static XsltOutcome read(NodeBatch.Outcome outcome, boolean isRaw) {
    if (outcome.code() != null) {
      return XsltOutcome.of(
          new Pass(null, null, outcome.code(), outcome.message()).error(), List.of());
    }
    Pass[] passes = new Gson().fromJson(outcome.value(), Pass[].class);
    Pass trees = passes[0];
    Pass texts = passes[1];
    List<Node> messages = trees.messages.stream().map(Xslt30InJavaScriptTest::message).toList();
    if (trees.code != null) {
      return XsltOutcome.of(trees.error(), messages);
    }
    Map<String, XsltOutcome> results = new HashMap<>();
    trees.results.forEach(
        (uri, text) ->
            results.put(
                uri,
                XsltOutcome.of(isRaw ? items(text) : parse(text, uri), () -> texts.result(uri))));
    XsltOutcome principal = results.remove("");
    return new XsltOutcome(null, principal.value(), principal.serialized(), results, messages, 0);
  }

  private static Sequence items(String json) {
    ItemBuffer items = new ItemBuffer();
    for (Object value : new Gson().fromJson(json, Object[].class)) {
      items.add(
          value instanceof Double whole
              ? IntegerValue.of(whole.intValue())
              : value instanceof Boolean flag
                  ? BooleanValue.of(flag)
                  : StringValue.of(value.toString()));
    }
    return items;
  }

  /** A message that has elements comes as markup, and any other as plain text. */
  private static Node message(String text) {
    try {
      return parse(text, "");
    } catch (XdmError notMarkup) {
      return parse(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"), "");
    }
  }

  private static Node parse(String xml, String uri) {
    return XmlParser.parseFragment(xml, TreeInfo.temporary(uri), Limits.DEFAULT);
  }
}
