package understudy.server;

import understudy.host.FirstMatch;
import understudy.server.http.Headers;
import understudy.server.http.MediaTypes;
import understudy.server.http.Navigation;
import understudy.server.http.Request;

/** What is to become of a response, as far as its status and headers tell. */
public enum Treatment {
  /** It is nothing of ours. */
  PASS,
  /** It passes, but caches have to know that another request might have got a page. */
  VARY,
  /** It may stand for a page, but has no body or only part of one. */
  REFETCH,
  /** Its first bytes will tell whether it is a page. */
  INSPECT,
  /** It is HTML, and is to get the polyfill. */
  ADD_SCRIPT;

  static Treatment of(Request request, int status, Headers response, boolean addsScript) {
    String method = request.method();
    boolean isGet = method.equals("GET") || method.equals("HEAD");
    if (!(isGet || method.equals("POST")) || !isShown(status, response)) {
      return PASS;
    }
    // These have no type, or that of something other than the file.
    String declared = response.essence("content-type");
    String type = status == 416 || declared.equals("multipart/byteranges") ? "" : declared;
    boolean isPartial = status == 206 || status == 304 || status == 416;
    boolean isHtml =
        type.equals(MediaTypes.HTML) || (isPartial && type.isEmpty() && isNamedHtml(request));
    if (isHtml ? !addsScript : !type.isEmpty() && !MediaTypes.isXml(type)) {
      return PASS;
    }
    if (!Navigation.is(request)) {
      // A cache keeps the Vary that it has unless a 304 brings another.
      return isPartial && type.isEmpty() && !response.has("vary") ? PASS : VARY;
    }
    if (isPartial || method.equals("HEAD")) {
      return isGet ? REFETCH : PASS;
    }
    return isHtml ? ADD_SCRIPT : INSPECT;
  }

  private static boolean isShown(int status, Headers response) {
    boolean isRedirect = status / 100 == 3 && response.has("location");
    return status >= 200
        && status <= 599
        && status != 204
        && status != 205
        && !isRedirect
        && !response.essence("content-disposition").equals("attachment");
  }

  private static boolean isNamedHtml(Request request) {
    return FirstMatch.of(request.resource(), "\\.html?$", true) != null;
  }
}
