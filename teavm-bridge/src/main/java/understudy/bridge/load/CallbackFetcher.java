package understudy.bridge.load;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.xdm.XdmError;

/**
 * Fetches through a JavaScript function. It gives text, bytes or a DOM node, at once or as a
 * promise; or nothing, to leave the file to the next fetcher.
 */
public final class CallbackFetcher implements Fetcher {
  /** Calls the function for a request. */
  public interface Call {
    JsValue call(Request request);
  }

  private final Call call;
  private final Fetcher next;

  public CallbackFetcher(Call call, Fetcher next) {
    this.call = call;
    this.next = next;
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    JsValue answer;
    try {
      answer = call.call(request);
    } catch (RuntimeException failure) {
      done.accept(failed(request, JsErrors.thrownBy(failure)));
      return;
    }
    Js.settle(
        answer.js(),
        value -> {
          if (Js.isAbsent(value)) {
            next.fetch(request, done);
          } else {
            done.accept(convert(value, request.uri()));
          }
        },
        error -> done.accept(failed(request, error)));
  }

  @Override
  public void soon(Runnable action) {
    next.soon(action);
  }

  @Override
  public @Nullable String refusal(Request request) {
    return next.refusal(request);
  }

  @Override
  public boolean forgives(Request request) {
    return next.forgives(request);
  }

  private static Fetched failed(Request request, @Nullable JSObject error) {
    return Fetched.failure(
        request.uri(), Objects.requireNonNullElse(Js.getText(error, "message"), Js.text(error)));
  }

  /** Also takes {@code {body, url, contentType}}, as a fetch over HTTP has them. */
  public static Fetched convert(JSObject value, String uri) {
    if (DomNode.isNode(value)) {
      try {
        return Fetched.document(uri, DomTree.asStylesheet((DomNode) value, uri));
      } catch (XdmError notADocument) {
        return Fetched.failure(uri, notADocument.description());
      }
    }
    JSObject body = Js.get(value, "body");
    String actualUri = Objects.requireNonNullElse(Js.getText(value, "url"), uri);
    Int8Array bytes = asBytes(body == null ? value : body);
    return bytes == null
        ? Fetched.text(actualUri, Js.text(body == null ? value : body))
        : Fetched.bytes(
            actualUri,
            bytes.copyToJavaArray(),
            Objects.requireNonNullElse(Js.getText(value, "contentType"), ""));
  }

  @JSBody(
      params = "value",
      script =
          "return ArrayBuffer.isView(value) ? new Int8Array(value.buffer, value.byteOffset, value.byteLength)"
              + " : value.byteLength >= 0 ? new Int8Array(value) : null;")
  private static native @Nullable Int8Array asBytes(JSObject value);
}
