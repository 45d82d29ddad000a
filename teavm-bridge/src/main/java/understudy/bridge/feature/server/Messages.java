package understudy.bridge.feature.server;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.server.http.Headers;
import understudy.server.http.Request;
import understudy.server.http.Response;

/** HTTP messages to and from plain objects. Headers are arrays of pairs. */
final class Messages {
  private Messages() {}

  static Request request(JSObject given) {
    return new Request(
        text(given, "method"), text(given, "url"), headers(Js.get(given, "headers")));
  }

  static Response response(JSObject given) {
    return new Response(
        (int) Js.number(Js.get(given, "status")),
        headers(Js.get(given, "headers")),
        bytes(Js.get(given, "body")),
        text(given, "url"));
  }

  static Headers headers(@Nullable JSObject given) {
    JsArray pairs = (JsArray) Objects.requireNonNull(given);
    Headers headers = new Headers();
    for (int i = 0; i < pairs.getLength(); i++) {
      JsArray pair = (JsArray) pairs.get(i);
      headers.add(pair.text(0), pair.text(1));
    }
    return headers;
  }

  static JSObject toJs(Request request) {
    JSObject object = Js.newObject();
    Js.set(object, "method", request.method());
    Js.set(object, "url", request.url());
    Js.set(object, "headers", toJs(request.headers()));
    return object;
  }

  static @Nullable JSObject toJs(@Nullable Response response) {
    if (response == null) {
      return null;
    }
    JSObject object = Js.newObject();
    Js.set(object, "status", Js.of(response.status()));
    Js.set(object, "headers", toJs(response.headers()));
    Js.set(object, "body", toJs(response.body()));
    return object;
  }

  static JsArray toJs(Headers headers) {
    JsArray pairs = JsArray.create();
    for (Headers.Field field : headers.fields()) {
      JsArray pair = JsArray.create();
      pair.push(Js.of(field.name()));
      pair.push(Js.of(field.value()));
      pairs.push(pair);
    }
    return pairs;
  }

  static JSObject toJs(byte[] bytes) {
    return unsigned(Int8Array.copyFromJavaArray(bytes));
  }

  static byte[] bytes(@Nullable JSObject view) {
    return signed(view).copyToJavaArray();
  }

  /** Empty if it is absent. */
  static String text(@Nullable JSObject object, String key) {
    return Objects.requireNonNullElse(Js.getText(object, key), "");
  }

  @JSBody(
      params = "view",
      script = "return new Int8Array(view.buffer, view.byteOffset, view.byteLength);")
  private static native Int8Array signed(@Nullable JSObject view);

  @JSBody(
      params = "view",
      script = "return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);")
  private static native JSObject unsigned(Int8Array view);
}
