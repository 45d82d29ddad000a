package understudy.bridge.host;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import understudy.host.UrlHost;

/** URLs by the platform's {@code URL}. */
public final class JsUrls implements UrlHost {
  @Override
  public @Nullable String resolve(String reference, String base) {
    return absolute(reference, base);
  }

  @JSBody(
      params = {"reference", "base"},
      script =
          "try { return new URL(reference, base || undefined).href; } catch (malformed) { return null; }")
  private static native @Nullable String absolute(String reference, String base);
}
