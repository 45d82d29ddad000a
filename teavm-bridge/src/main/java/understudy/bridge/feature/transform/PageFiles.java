package understudy.bridge.feature.transform;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.pages.PageFile;

/** {@link PageFile} for the command. */
public final class PageFiles {
  private PageFiles() {}

  @JSExport
  public static boolean namesStylesheet(Int8Array bytes) {
    return JsErrors.guard(() -> new PageFile(bytes.copyToJavaArray()).namesStylesheet());
  }

  /** Null if the file has the script already. */
  @JSExport
  public static @Nullable JSObject withScript(Int8Array bytes, String url) {
    return JsErrors.guard(
            () -> {
              byte[] changed = new PageFile(bytes.copyToJavaArray()).withScript(url);
              return new JsValue(changed == null ? null : Int8Array.copyFromJavaArray(changed));
            })
        .js();
  }
}
