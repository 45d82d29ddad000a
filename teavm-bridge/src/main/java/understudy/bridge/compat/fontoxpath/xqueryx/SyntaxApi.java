package understudy.bridge.compat.fontoxpath.xqueryx;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;

/** What {@code fonto/syntax.ts} calls. */
public final class SyntaxApi {
  private SyntaxApi() {}

  /** The tree as plain objects: {@code Tag} in that file. */
  @JSExport
  public static JSObject parse(String text) {
    return toJs(tree(text));
  }

  @JSExport
  public static int compareSpecificity(String first, String second) {
    return Specificity.of(tree(first)).compareTo(Specificity.of(tree(second)));
  }

  @JSExport
  public static @Nullable String bucketOf(String text) {
    return Buckets.of(tree(text));
  }

  private static Tag tree(String text) {
    return JsErrors.guard(() -> Expressions.parse(text));
  }

  private static JSObject toJs(Tag tag) {
    JSObject object = Js.newObject();
    Js.set(object, "kind", tag.kind);
    Js.set(object, "text", tag.text);
    JSObject attributes = Js.newObject();
    if (tag.name != null) {
      String uri = tag.name.uri();
      Js.set(attributes, uri == null ? "prefix" : "URI", uri == null ? tag.name.prefix() : uri);
    }
    Js.set(object, "attributes", attributes);
    JsArray children = JsArray.create();
    for (Tag child : tag.children) {
      children.push(toJs(child));
    }
    Js.set(object, "children", children);
    return object;
  }
}
