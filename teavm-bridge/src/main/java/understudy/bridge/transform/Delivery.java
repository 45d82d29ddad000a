package understudy.bridge.transform;

import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.js.Js;
import understudy.bridge.processor.Flavor;
import understudy.serialize.Output;
import understudy.xdm.FirstNode;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.XmlChars;
import understudy.xslt.run.ResultDocument;

/** Puts results in the form that the {@code destination} option asks for. */
record Delivery(Flavor flavor, Call call) {
  /** {@code Delivered} in transform/engine.ts. */
  JSObject of(ResultDocument result) {
    JSObject delivered = Js.newObject();
    Js.set(delivered, "uri", result.uri());
    Js.set(delivered, "encoding", result.output().get("encoding", "UTF-8"));
    Js.set(delivered, "root", rootName(result));
    // A browser reads a .html file as HTML, which XHTML's <script/> would derail.
    boolean forcesHtml =
        Js.isTruthy(call.option("asPage"))
            && rootName(result).equals("html")
            && !result.output().get("method", "").equals("text");
    Output output = flavor.serializing().of(result, forcesHtml);
    Js.set(delivered, "method", XmlChars.asciiLowerCase(output.method().name()));
    DomNode owner = call.host().getOwner();
    Js.set(delivered, "value", owner == null ? Js.of(output.toFile()) : nodes(output, owner));
    return delivered;
  }

  private DomNode nodes(Output output, DomNode owner) {
    if (call.host().isPlain()) {
      return DomResults.copy(output.tree(), owner.createDocumentFragment());
    }
    return call.text("destination", "").equals("document")
        ? DomResults.document(output, owner)
        : DomResults.fragment(output, owner);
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
