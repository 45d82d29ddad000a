package understudy.server.http;

/**
 * A response whose body is not compressed.
 *
 * @param url where redirects have led, if any were followed; else empty
 */
public record Response(int status, Headers headers, byte[] body, String url) {
  public Response(int status, Headers headers, byte[] body) {
    this(status, headers, body, "");
  }

  public boolean isRedirect() {
    return status >= 300 && status < 400 && status != 304 && headers.has("location");
  }
}
