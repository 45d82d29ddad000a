package understudy.bridge.host;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** Lets Node give the engine better encodings than its {@code TextDecoder} has. */
public final class Encodings {
  /** {@code useEncodings} in node/encodings.ts makes one. */
  interface Library extends JSObject {
    boolean has(String label, int codePoint, boolean canBeEscaped);
  }

  private Encodings() {}

  @JSExport
  public static void use(JSObject library) {
    JsDecoding.library = (Library) library;
  }
}
