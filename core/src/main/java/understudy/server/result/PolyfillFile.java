package understudy.server.result;

import org.jspecify.annotations.Nullable;
import understudy.server.http.EntityTags;
import understudy.server.http.Headers;
import understudy.server.http.Request;
import understudy.server.http.Response;

/**
 * The polyfill, for results whose scripts call {@code XSLTProcessor}. It answers to its name in any
 * folder, since the folder of a page is the one place that is sure to be served through us.
 */
public final class PolyfillFile {
  private static final String NAME = "xslt-polyfill.min.js?understudy=";

  private final String text;
  private byte @Nullable [] bytes;
  private String version = "";

  public PolyfillFile(String text) {
    this.text = text;
  }

  public static boolean isAskedForBy(Request request) {
    return request.url().startsWith('/' + NAME, request.resource().lastIndexOf('/'));
  }

  /** A relative reference, which changes with the file's content. */
  public String href() {
    if (version.isEmpty()) {
      version = EntityTags.digest(bytes());
    }
    return NAME + version;
  }

  public Response answer(Request request) {
    Headers headers =
        new Headers()
            .set("content-type", "text/javascript; charset=utf-8")
            .set(
                "cache-control",
                request.url().endsWith(href())
                    ? "public, max-age=31536000, immutable"
                    : "no-cache");
    return new Response(200, headers, bytes());
  }

  private byte[] bytes() {
    if (bytes == null) {
      bytes = PageEncoding.UTF_8.encode(text);
    }
    return bytes;
  }
}
