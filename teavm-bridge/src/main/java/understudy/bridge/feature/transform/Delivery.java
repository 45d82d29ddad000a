package understudy.bridge.feature.transform;

import java.util.List;
import org.teavm.jso.JSObject;
import understudy.api.Result;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.XmlChars;
import understudy.xslt.v3.instruction.ResultDocuments;

/** Puts results in the form that the {@code destination} option asks for. */
record Delivery(Call call) {
  JsArray all(List<Result> results) {
    JsArray delivered = JsArray.create();
    for (Result result : results) {
      delivered.push(of(result));
    }
    return delivered;
  }

  /** {@code Delivered} in transform/engine.ts, without its method and its value. */
  static JSObject describe(String uri, OutputProperties properties) {
    JSObject delivered = Js.newObject();
    Js.set(delivered, "uri", uri);
    Js.set(delivered, "encoding", properties.get("encoding", "UTF-8"));
    return delivered;
  }

  private JSObject of(Result result) {
    JSObject delivered = describe(result.uri(), result.properties());
    Js.set(delivered, "root", result.rootName());
    Js.set(
        delivered,
        "replacesContent",
        Js.of(result.properties().get(ResultDocuments.REPLACES_CONTENT) != null));
    Output output = result.output(asHtml());
    Js.set(delivered, "method", XmlChars.asciiLowerCase(output.method().name()));
    DomNode owner = call.host().getOwner();
    Js.set(
        delivered, "value", owner == null ? Js.of(output.toFile()) : nodes(result, output, owner));
    return delivered;
  }

  private Result.AsHtml asHtml() {
    return switch (call.text("destination", "")) {
      case "html", "page" -> Result.AsHtml.ALWAYS;
      case "html-by-default" -> Result.AsHtml.UNLESS_DECLARED;
      default -> call.flag("asPage") ? Result.AsHtml.IF_ROOT_IS_HTML : Result.AsHtml.NEVER;
    };
  }

  private DomNode nodes(Result result, Output output, DomNode owner) {
    if (call.host().isPlain()) {
      return DomResults.copy(output.tree(), owner.createDocumentFragment());
    }
    return switch (call.text("destination", "")) {
      case "document" -> DomResults.document(output, owner);
      case "fragment" -> DomResults.fragment(output, owner);
      default -> {
        boolean needsParser =
            result.rootName().equals("html") || !result.properties().characterMap().isEmpty();
        yield needsParser
            ? DomResults.fragment(output, owner)
            : PageResults.fragment(output, owner);
      }
    };
  }
}
