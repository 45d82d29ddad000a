package understudy.bridge.feature.transform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBuilder;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.serialize.Output;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.XdmError;

/** Results that are parts of an HTML page. */
public final class PageResults {
  private PageResults() {}

  /**
   * Builds HTML directly where it can. The parser would take it for the content of a body, and so
   * drop a table's rows and misplace the shapes of SVG.
   */
  static DomNode fragment(Output output, DomNode owner) {
    if (output.method() != Output.Method.HTML
        || !output.tree().walkDescendants(NodeTest.of(NodeKind.TEXT), text -> !text.isRawText())) {
      return DomResults.fragment(output, owner);
    }
    DomNode fragment = owner.createDocumentFragment();
    output.writeContent(new DomBuilder(fragment, true));
    return fragment;
  }

  /**
   * Moves fragments into a page: the principal result to its place, and each result whose address
   * ends in {@code #id} into that element.
   *
   * @param anchor the element that the principal result follows; null for the end of the body
   */
  @JSExport
  public static void insert(JsArray results, DomNode page, @Nullable DomNode anchor) {
    JsErrors.guard(
        () -> {
          insertPrincipal(nodesOf(results.get(0)), page, anchor);
          for (int i = 1; i < results.getLength(); i++) {
            insertById(results.get(i), page);
          }
          return results.getLength();
        });
  }

  private static void insertPrincipal(DomNode nodes, DomNode page, @Nullable DomNode anchor) {
    DomNode parent = anchor == null ? null : anchor.getParentNode();
    if (anchor != null && parent != null && !Js.same(parent, Js.get(page, "head"))) {
      parent.insertBefore(nodes, anchor.getNextSibling());
      return;
    }
    DomNode body = (DomNode) Js.get(page, "body");
    DomNode root = page.getFirstElementChild();
    (body != null ? body : root != null ? root : page).appendChild(nodes);
  }

  private static void insertById(JSObject result, DomNode page) {
    String uri = Js.text(Js.get(result, "uri"));
    int hash = uri.indexOf('#');
    if (hash < 0) {
      return;
    }
    String id = decode(uri.substring(hash + 1));
    DomNode target = page.getElementById(id);
    if (target == null) {
      throw new XdmError(
          "XTDE1400",
          "the page has no element with the id " + XdmError.quote(id) + " to put a result in");
    }
    if (Js.isTruthy(Js.get(result, "replacesContent"))) {
      target.container().removeChildren();
    }
    target.container().appendChild(nodesOf(result));
  }

  private static DomNode nodesOf(JSObject result) {
    return (DomNode) Objects.requireNonNull(Js.get(result, "value"));
  }

  @JSBody(
      params = "text",
      script = "try { return decodeURIComponent(text); } catch (notEncoded) { return text; }")
  private static native String decode(String text);
}
