package understudy.bridge.host;

import org.jspecify.annotations.Nullable;
import org.teavm.classlib.PlatformDetector;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.host.DecodingHost;

/** Decoding by {@code TextDecoder}, or by what {@link Encodings} was given. */
public final class JsDecoding implements DecodingHost {
  static Encodings.@Nullable Library library;

  @Override
  public @Nullable String decode(byte[] bytes, String label, boolean strict) {
    return run(
        PlatformDetector.isJavaScript()
            ? Int8Array.fromJavaArray(bytes)
            : Int8Array.copyFromJavaArray(bytes),
        label,
        strict,
        library);
  }

  @Override
  public boolean encodes(String label, int codePoint, boolean canBeEscaped) {
    return library != null && library.has(label, codePoint, canBeEscaped);
  }

  /** Streaming avoids a shortcut in Node that reads windows-1252 as ISO-8859-1. */
  @JSBody(
      params = {"bytes", "label", "strict", "library"},
      script =
          "try { var decoder = library ? library.decoder(label, !!strict) : new TextDecoder(label, {fatal: !!strict});"
              + " return decoder.decode(bytes, {stream: decoder.encoding !== 'utf-8'}) + decoder.decode(); }"
              + " catch (unreadable) { return null; }")
  private static native @Nullable String run(
      Int8Array bytes, String label, boolean strict, @Nullable JSObject library);
}
