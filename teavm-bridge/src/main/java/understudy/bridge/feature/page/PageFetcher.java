package understudy.bridge.feature.page;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.js.Js;
import understudy.bridge.load.BrowserFetcher;
import understudy.load.Fetched;

/** Fetches the files of an XML page, two of which the browser has, or has been asked for. */
class PageFetcher extends BrowserFetcher {
  private final String address;
  private final @Nullable JSObject headStart;

  /** Whether the page's address forbids a stored copy, and so may give another one each time. */
  boolean isPageUnstored;

  /** {@code headStart} has the promise of the stylesheet's response, under its reference. */
  PageFetcher(String address, @Nullable JSObject headStart) {
    super(true, true);
    this.address = address;
    this.headStart = headStart;
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    JSObject response = null;
    if (request.uri().equals(address)) {
      response = fromCache(address);
    } else if (request.referrer().equals(address)) {
      response = Js.get(headStart, request.href());
    }
    if (response == null) {
      super.fetch(request, done);
      return;
    }
    receive(
        response,
        (uri, status, bytes, type, caching) -> {
          isPageUnstored |= request.uri().equals(address) && caching.contains("no-store");
          done.accept(read(request, uri, status, bytes.copyToJavaArray(), type));
        },
        // This reads file: URLs where they may be read, and else tells what went wrong.
        failure -> super.fetch(request, done));
  }

  /** The copy that the browser has just stored is the page, however stale or changeable it is. */
  @JSBody(params = "url", script = "return fetch(url, {cache: 'force-cache'});")
  private static native JSObject fromCache(String url);

  @JSFunctor
  private interface Receiver extends JSObject {
    void accept(String uri, int status, Int8Array bytes, String type, String caching);
  }

  @JSBody(
      params = {"promise", "done", "failed"},
      script =
          "promise.then(function(response) { response.arrayBuffer().then(function(body) {"
              + " done(response.url, response.status, new Int8Array(body),"
              + " response.headers.get('Content-Type') || '', response.headers.get('Cache-Control') || '');"
              + " }, failed); }, failed);")
  private static native void receive(JSObject promise, Receiver done, Js.Callback failed);
}
