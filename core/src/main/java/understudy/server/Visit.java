package understudy.server;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.server.http.EntityTags;
import understudy.server.http.Headers;
import understudy.server.http.Navigation;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.server.result.FailurePage;
import understudy.server.result.Pages;
import understudy.server.result.PolyfillFile;
import understudy.server.result.PolyfillTag;

/** One request, and the steps from the site's response to the visitor's. */
public final class Visit {
  final Server server;
  final Request request;
  final Server.Options options;

  Visit(Server server, Request request, Server.Options options) {
    this.server = server;
    this.request = request;
    this.options = options;
  }

  /** The answer, if the request is for the polyfill that a page of ours has named. */
  public @Nullable Response ownAnswer() {
    boolean isGet = request.method().equals("GET") || request.method().equals("HEAD");
    return isGet && options.script().isEmpty() && PolyfillFile.isAskedForBy(request)
        ? validated(server.polyfill.answer(request))
        : null;
  }

  public Treatment treatment(int status, Headers response) {
    return Treatment.of(request, status, response, options.addsScript());
  }

  /** Adds to {@code Vary} what has decided between the XML and a page. */
  public Headers varied(Headers response) {
    return response.varyBy(Navigation.decidingHeaders(request));
  }

  /** For {@link Treatment#REFETCH}. */
  public Request requestForAll() {
    return request.plainGet(request.url());
  }

  /** For {@link Treatment#ADD_SCRIPT}: the start of the new body; null if more of it is needed. */
  public @Nullable Response withScript(Response start, boolean isAll) {
    varied(start.headers());
    return Pages.withPolyfill(
        start, isAll || start.body().length >= Opening.MOST_BYTES, polyfillTag());
  }

  /** Answers once, with the page for XML that names a stylesheet, or with a failure page. */
  public void render(Response xml, Site site, Consumer<Response> done) {
    varied(xml.headers());
    new PageMaking(this, xml, site, done).start();
  }

  /** For XML that could not be read to its end. */
  public Response failure(String cause, Response xml) {
    varied(xml.headers());
    return FailurePage.of(cause, xml);
  }

  PolyfillTag polyfillTag() {
    boolean isOurs = options.script().isEmpty();
    String href = isOurs ? options.scriptFolder() + server.polyfill.href() : options.script();
    return new PolyfillTag(href, request.url());
  }

  /** Gives a response a validator of its own, and spares a visitor who has it the body. */
  Response validated(Response response) {
    Headers headers = response.headers();
    if (response.status() != 200 || request.method().equals("POST")) {
      return response;
    }
    String tag = EntityTags.of(response.body());
    headers.set("etag", tag);
    return EntityTags.isHeld(tag, request)
        ? new Response(304, headers.remove("content-type"), new byte[0])
        : response;
  }
}
