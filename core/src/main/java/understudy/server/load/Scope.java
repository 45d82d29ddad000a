package understudy.server.load;

import org.jspecify.annotations.Nullable;
import understudy.server.http.Lists;

/**
 * What a page's transform may load: the files of the page's own origin.
 *
 * @param origin the scheme, host and port
 * @param alias another origin by which the same site calls itself, as one behind a proxy does; or
 *     empty
 */
public record Scope(String origin, String alias) {
  public static final String REFUSAL =
      "a transform on a server loads only from the page's own origin; copy the file to this site";

  public static Scope of(String pageUrl, String alias) {
    return new Scope(pageUrl.substring(0, startOfPath(pageUrl)), alias);
  }

  /**
   * The address to ask for in place of a normalized URL; null if it is out of scope. The scheme is
   * not compared, since a server behind a proxy does not know which one its visitors use.
   */
  public @Nullable String admit(String url) {
    if (url.startsWith("data:")) {
      return url;
    }
    if (!url.startsWith("http://") && !url.startsWith("https://")) {
      return null;
    }
    String host = hostOf(url);
    return host.equals(hostOf(origin)) || (!alias.isEmpty() && host.equals(hostOf(alias)))
        ? onOwnOrigin(url)
        : null;
  }

  /** The path and query of a URL, on this origin. */
  public String onOwnOrigin(String url) {
    return origin + Lists.before('#', url.substring(startOfPath(url)));
  }

  private static String hostOf(String url) {
    return url.substring(url.indexOf("//") + 2, startOfPath(url));
  }

  private static int startOfPath(String url) {
    return (url + '/').indexOf('/', url.indexOf("//") + 2);
  }
}
