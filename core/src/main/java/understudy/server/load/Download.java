package understudy.server.load;

import java.util.Arrays;

/**
 * A file as one visitor's request for it came out.
 *
 * @param url where it was found, after any redirects
 * @param failure why no server answered, fit for the visitor to read; empty if one did
 */
public record Download(String url, int status, String contentType, byte[] body, String failure) {
  public static Download failed(String url, String cause) {
    return new Download(url, 0, "", new byte[0], cause);
  }

  public boolean isSameAs(Download other) {
    return url.equals(other.url)
        && status == other.status
        && contentType.equals(other.contentType)
        && failure.equals(other.failure)
        && Arrays.equals(body, other.body);
  }
}
