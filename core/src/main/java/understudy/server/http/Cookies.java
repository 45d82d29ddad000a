package understudy.server.http;

import java.util.List;

/** What a browser would send with its next request. */
public final class Cookies {
  private Cookies() {}

  /** The request with the cookies that its response sets, as the answer to a login does. */
  public static Request after(Request request, Headers response) {
    if (!response.has("set-cookie")) {
      return request;
    }
    List<String> cookies = Lists.split(Lists.join(request.headers().all("cookie"), ";"), ';');
    for (String setting : response.all("set-cookie")) {
      String cookie = Lists.before(';', setting);
      cookies.removeIf(old -> Lists.before('=', old).equals(Lists.before('=', cookie)));
      cookies.add(cookie);
    }
    Headers headers = request.headers().copy().set("cookie", Lists.join(cookies, "; "));
    return new Request(request.method(), request.url(), headers);
  }
}
