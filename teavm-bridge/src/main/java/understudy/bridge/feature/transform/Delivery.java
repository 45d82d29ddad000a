package understudy.bridge.feature.transform;

import java.util.List;
import org.teavm.jso.JSObject;
import understudy.api.XsltImplementation;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.js.Js;
import understudy.serialize.Output;
import understudy.xdm.FirstNode;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.XmlChars;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.v3.instruction.ResultDocuments;

/** Puts results in the form that the {@code destination} option asks for. */
record Delivery(XsltImplementation implementation, Call call, boolean isMethodDeclared) {
  /** {@code Delivered} in transform/engine.ts. */
  JSObject of(ResultDocument result) {
    JSObject delivered = Js.newObject();
    Js.set(delivered, "uri", result.uri());
    Js.set(delivered, "encoding", result.output().get("encoding", "UTF-8"));
    Js.set(delivered, "root", rootName(result));
    Js.set(
        delivered,
        "replacesContent",
        Js.of(result.output().get(ResultDocuments.REPLACES_CONTENT) != null));
    Output output = implementation.serializing().of(result, forcesHtml(result));
    Js.set(delivered, "method", XmlChars.asciiLowerCase(output.method().name()));
    DomNode owner = call.host().getOwner();
    Js.set(
        delivered, "value", owner == null ? Js.of(output.toFile()) : nodes(result, output, owner));
    return delivered;
  }

  private boolean forcesHtml(ResultDocument result) {
    if (List.of("text", "json", "adaptive").contains(result.output().get("method", ""))) {
      return false;
    }
    return switch (call.text("destination", "")) {
      case "html", "page" -> true;
      case "html-by-default" -> !isMethodDeclared;
      // A browser reads a .html file as HTML, which XHTML's <script/> would derail.
      default -> Js.isTruthy(call.option("asPage")) && rootName(result).equals("html");
    };
  }

  private DomNode nodes(ResultDocument result, Output output, DomNode owner) {
    if (call.host().isPlain()) {
      return DomResults.copy(output.tree(), owner.createDocumentFragment());
    }
    return switch (call.text("destination", "")) {
      case "document" -> DomResults.document(output, owner);
      case "fragment" -> DomResults.fragment(output, owner);
      default -> {
        boolean needsParser =
            rootName(result).equals("html") || !result.output().characterMap().isEmpty();
        yield needsParser
            ? DomResults.fragment(output, owner)
            : PageResults.fragment(output, owner);
      }
    };
  }

  private static String rootName(ResultDocument result) {
    FirstNode found = new FirstNode();
    if (result.value().first() instanceof Node document) {
      document.walkChildren(NodeTest.of(NodeKind.ELEMENT), found);
    }
    Node root = found.node();
    return root == null ? "" : root.requireName().local();
  }
}
