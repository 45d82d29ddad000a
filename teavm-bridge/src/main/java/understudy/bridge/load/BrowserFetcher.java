package understudy.bridge.load;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.js.Js;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.xdm.BaseUri;
import understudy.xdm.XmlChars;

/** Fetches with {@code XMLHttpRequest}, the one way that can also be synchronous. */
public class BrowserFetcher implements Fetcher {
  private static final int MOMENT_MS = 50;

  private final boolean isAsync;
  private final boolean isLikeChrome;

  /** {@code isLikeChrome} has responses read as {@link Fetched#asInChrome} does. */
  public BrowserFetcher(boolean isAsync, boolean isLikeChrome) {
    this.isAsync = isAsync;
    this.isLikeChrome = isLikeChrome;
  }

  @Override
  public void soon(Runnable action) {
    Js.after(MOMENT_MS, timer -> action.run());
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    String uri = request.uri();
    if (Js.get(Js.global(), "XMLHttpRequest") == null) {
      done.accept(
          Fetched.failure(uri, "there is no XMLHttpRequest here; give the processor a loader"));
      return;
    }
    XMLHttpRequest xhr = new XMLHttpRequest();
    try {
      xhr.open("GET", uri, isAsync);
      if (isAsync) {
        xhr.setResponseType("arraybuffer");
        xhr.addEventListener("loadend", event -> done.accept(result(xhr, request)));
      } else {
        // A synchronous request cannot ask for bytes, but this charset keeps them apart.
        xhr.overrideMimeType("text/plain; charset=x-user-defined");
      }
      xhr.send();
    } catch (RuntimeException networkError) {
      done.accept(Fetched.failure(uri, whyUnreachable(uri)));
      return;
    }
    if (!isAsync) {
      done.accept(result(xhr, request));
    }
  }

  /** As in Chrome, nobody else's server is asked for a DTD. */
  @Override
  public @Nullable String refusal(Request request) {
    boolean isLocal =
        origin(request.uri()).equals(origin(request.referrer())) || !isForeign(request.uri());
    return isLocal
        ? null
        : "DTDs and entities of another origin are not fetched; copy the file to this site";
  }

  /** As Chrome did. */
  @Override
  public boolean forgives(Request request) {
    return request.purpose() == Purpose.ENTITY;
  }

  private Fetched result(XMLHttpRequest xhr, Request request) {
    String uri = request.uri();
    int status = xhr.getStatus();
    // After a failure Firefox has an empty buffer for a response, where the others have null.
    if (status == 0 && (xhr.getResponseURL().isEmpty() || !Js.isTruthy(xhr.getResponse()))) {
      return Fetched.failure(uri, whyUnreachable(uri));
    }
    String actualUri = xhr.getResponseURL().isEmpty() ? uri : xhr.getResponseURL();
    String type = Objects.requireNonNullElse(xhr.getResponseHeader("Content-Type"), "");
    if (isAsync) {
      return read(
          request,
          actualUri,
          status,
          new Int8Array((ArrayBuffer) xhr.getResponse()).copyToJavaArray(),
          type);
    }
    String text = xhr.getResponseText();
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 && (c | 0x7F) != 0xF7FF) {
        // A byte-order mark overrode the charset, so the text is decoded already.
        return status < 400 ? Fetched.text(actualUri, text) : Fetched.refused(uri, status);
      }
      bytes[i] = (byte) c;
    }
    return read(
        request,
        actualUri,
        status,
        bytes,
        XmlChars.asciiLowerCase(type).contains("utf-16") && text.indexOf(0) < 0 ? "" : type);
  }

  protected final Fetched read(Request request, String uri, int status, byte[] bytes, String type) {
    if (isLikeChrome) {
      return Fetched.asInChrome(request.purpose(), uri, status, bytes, type);
    }
    return status < 400 ? Fetched.bytes(uri, bytes, type) : Fetched.refused(uri, status);
  }

  private static String whyUnreachable(String uri) {
    if (uri.startsWith("file:")) {
      return "browsers do not let a page read file: URLs; serve the folder over HTTP, or convert it with the xslt command";
    }
    return isForeign(uri)
        ? "it is on another origin, and CORS or the network refused it; copy it to this site, or have its server send Access-Control-Allow-Origin"
        : "the network failed, or the page's Content-Security-Policy does not allow it under connect-src";
  }

  private static boolean isForeign(String uri) {
    return uri.startsWith("http")
        && !origin(uri).equals(origin(Js.text(Js.get(Js.global(), "origin"))));
  }

  private static String origin(String uri) {
    return BaseUri.resolve("/", uri);
  }
}
