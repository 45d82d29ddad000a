package understudy.bridge.feature.transform;

import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSObject;
import understudy.api.Result;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.feature.select.RawValues;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.XmlChars;
import understudy.xslt.v3.instruction.ResultDocuments;

/** Puts results in the form that the {@code destination} option asks for. */
record Delivery(Call call) {
  /** The principal result comes first. The caller may want each of the others in its own form. */
  JsValue all(List<Result> results) {
    String destination = call.text("destination", "serialized");
    JSObject chooser = call.option("destinationOf");
    JsArray delivered = JsArray.create();
    for (Result result : results) {
      boolean asks = chooser != null && delivered.getLength() > 0;
      delivered.push(
          of(
              result,
              asks
                  ? Js.text(
                      Js.apply(Objects.requireNonNull(chooser), JsArray.of(Js.of(result.uri()))))
                  : destination));
    }
    return new JsValue(delivered);
  }

  /** {@code Delivered} in transform/engine.ts, without its method and its value. */
  static JSObject describe(String uri, OutputProperties properties) {
    JSObject delivered = Js.newObject();
    Js.set(delivered, "uri", uri);
    Js.set(delivered, "encoding", properties.get("encoding", "UTF-8"));
    return delivered;
  }

  private JSObject of(Result result, String destination) {
    JSObject delivered = describe(result.uri(), result.properties());
    DomNode owner = call.host().getOwner();
    if (destination.equals("raw") || destination.equals("application")) {
      Js.set(delivered, "value", new RawValues(owner).of(result.value()));
      return delivered;
    }
    Js.set(delivered, "root", result.rootName());
    Js.set(
        delivered,
        "replacesContent",
        Js.of(result.properties().get(ResultDocuments.REPLACES_CONTENT) != null));
    Output output = result.output(asHtml(destination));
    Js.set(delivered, "method", XmlChars.asciiLowerCase(output.method().name()));
    Js.set(
        delivered,
        "value",
        owner == null || destination.equals("serialized")
            ? Js.of(output.toFile())
            : nodes(result, output, owner, destination));
    return delivered;
  }

  private Result.AsHtml asHtml(String destination) {
    return switch (destination) {
      case "html", "page" -> Result.AsHtml.ALWAYS;
      case "html-by-default" -> Result.AsHtml.UNLESS_DECLARED;
      default -> call.flag("asPage") ? Result.AsHtml.IF_ROOT_IS_HTML : Result.AsHtml.NEVER;
    };
  }

  private DomNode nodes(Result result, Output output, DomNode owner, String destination) {
    if (call.host().isPlain()) {
      return DomResults.copy(output.tree(), owner.createDocumentFragment());
    }
    return switch (destination) {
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
