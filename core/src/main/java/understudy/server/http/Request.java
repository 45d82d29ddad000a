package understudy.server.http;

/** A request without its body. {@code url} is absolute. */
public record Request(String method, String url, Headers headers) {
  /** The address up to its query. */
  public String resource() {
    return Lists.before('?', Lists.before('#', url));
  }

  public boolean hasCredentials() {
    return headers.has("cookie") || headers.has("authorization");
  }

  /** A GET for all of a file, from the same visitor, which no server takes for a navigation. */
  public Request plainGet(String address) {
    Headers plain =
        headers
            .forOtherBody()
            .remove(
                "range if-range if-match if-none-match if-modified-since if-unmodified-since"
                    + " content-type accept-encoding origin expect host connection keep-alive"
                    + " upgrade te trailer upgrade-insecure-requests sec-fetch-mode sec-fetch-user")
            .set("sec-fetch-dest", "empty");
    return new Request("GET", address, plain);
  }
}
