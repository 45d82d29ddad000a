package understudy.server.http;

import java.util.List;
import understudy.host.FirstMatch;

/** Who may keep a response, and for how long. */
public final class Caching {
  private static final String CONTROL = "cache-control";

  /** A CDN obeys these in place of Cache-Control. */
  private static final String FOR_CDNS =
      "cdn-cache-control cloudflare-cdn-cache-control vercel-cdn-cache-control"
          + " netlify-cdn-cache-control surrogate-control x-accel-expires";

  private Caching() {}

  /** Whether a cache that serves every visitor may keep a response, under its address alone. */
  public static boolean isForEveryone(Headers response, Request request) {
    List<String> vary = response.members("vary");
    vary.removeAll(List.of("accept-encoding", "accept", "sec-fetch-dest", "origin"));
    return vary.isEmpty()
        && !says("private", response)
        && !says("no-store", response)
        && !response.has("set-cookie")
        && (says("public", response) || !request.headers().has("authorization"));
  }

  /**
   * Lets a page be kept no longer, and by no more caches, than a file that went into it. A file
   * that was fetched with credentials counts as the visitor's own, unless it says that it is not.
   */
  public static void narrow(Headers page, Headers file, boolean hadCredentials) {
    List<String> vary = Lists.split(file.get("vary"), ',');
    vary.removeIf(name -> name.equalsIgnoreCase("accept-encoding"));
    page.varyBy(vary);
    if (says("no-store", file)) {
      forbid(page);
    } else if (says("private", file) || (hadCredentials && !says("public", file))) {
      restrict(page, "private", List.of("public", "s-maxage"));
    }
    int age = maxAge(file);
    if (says("no-cache", file)) {
      restrict(page, "no-cache", List.of("max-age", "s-maxage", "immutable"));
    } else if (age >= 0 && age < maxAge(page)) {
      restrict(page, "max-age=" + age, List.of("s-maxage", "immutable"));
    }
  }

  public static Headers forbid(Headers response) {
    return response.remove(FOR_CDNS + " expires").set(CONTROL, "no-store");
  }

  private static void restrict(Headers page, String directive, List<String> opposites) {
    String name = Lists.before('=', directive);
    List<String> directives = page.members(CONTROL);
    directives.removeIf(
        old -> opposites.contains(Lists.before('=', old)) || Lists.before('=', old).equals(name));
    directives.add(directive);
    page.remove(FOR_CDNS).set(CONTROL, Lists.join(directives, ", "));
  }

  private static boolean says(String directive, Headers response) {
    return response.members(CONTROL).contains(directive);
  }

  /** In seconds; negative if none is stated. */
  private static int maxAge(Headers response) {
    List<String> age = FirstMatch.of(response.get(CONTROL), "max-age=\"?(\\d{1,9})", true);
    return age == null ? -1 : Integer.parseInt(age.get(1));
  }
}
