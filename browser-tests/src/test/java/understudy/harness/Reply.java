package understudy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;

/** An HTTP response. */
public record Reply(int status, Map<String, String> headers, byte[] body) {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "xhtml", "application/xhtml+xml",
          "xml", "application/xml",
          "xsl", "application/xml",
          "js", "text/javascript",
          "mjs", "text/javascript",
          "css", "text/css",
          "json", "application/json",
          "svg", "image/svg+xml",
          "wasm", "application/wasm");

  public static Reply of(String contentType, byte[] body) {
    return new Reply(200, Map.of("Content-Type", contentType), body);
  }

  public static Reply of(String contentType, String body) {
    return of(contentType, body.getBytes(UTF_8));
  }

  /** A reply whose content type follows from the path's extension. */
  public static Reply forPath(String path, byte[] body) {
    return of(TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "text/plain"), body);
  }

  public static Reply empty(int status) {
    return new Reply(status, Map.of(), new byte[0]);
  }

  public Reply withHeader(String name, String value) {
    var extended = new HashMap<>(headers);
    extended.put(name, value);
    return new Reply(status, extended, body);
  }
}
