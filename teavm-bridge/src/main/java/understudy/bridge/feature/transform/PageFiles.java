package understudy.bridge.feature.transform;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.pages.PageFile;
import understudy.pages.ScriptLine;

/** {@link PageFile} for the command. */
public final class PageFiles {
  private PageFiles() {}

  @JSExport
  public static boolean namesStylesheet(Int8Array bytes) {
    return JsErrors.guard(() -> new PageFile(bytes.copyToJavaArray()).namesStylesheet());
  }

  /** Adds or removes the script element. Null if there is nothing to change. */
  @JSExport
  public static @Nullable JSObject edit(Int8Array bytes, String url, boolean removes) {
    return JsErrors.guard(
            () -> {
              ScriptLine line = new ScriptLine(new PageFile(bytes.copyToJavaArray()));
              byte[] changed = removes ? line.remove(url) : line.add(url);
              return new JsValue(changed == null ? null : Int8Array.copyFromJavaArray(changed));
            })
        .js();
  }
}
