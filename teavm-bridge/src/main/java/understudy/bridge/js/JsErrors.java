package understudy.bridge.js;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/** Carries errors across the boundary, in both directions. */
public final class JsErrors {
  private JsErrors() {}

  /** Whatever went wrong, as an error with a code. */
  public static XdmError normalize(RuntimeException failure) {
    if (failure instanceof XdmError error) {
      return error;
    }
    JSObject thrown = thrownBy(failure);
    String message = thrown == null ? String.valueOf(failure.getMessage()) : Js.text(thrown);
    // A stack or a string that outgrows the engine is a RangeError, or in Firefox an InternalError.
    boolean isExhaustion = message.startsWith("RangeError") || message.startsWith("InternalError");
    QName code = new QName("err", Uris.ERR, isExhaustion ? XdmError.LIMIT_EXCEEDED : "FOER0000");
    return new XdmError(
        code,
        isExhaustion ? "too deep or too large for JavaScript: " + message : message,
        Sequence.empty(),
        failure);
  }

  /** What JavaScript threw, if the failure is that or was caused by it. */
  public static @Nullable JSObject thrownBy(@Nullable Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      JSObject thrown = cause instanceof XdmError ? null : JSExceptions.getJSException(cause);
      if (!Js.isAbsent(thrown)) {
        return thrown;
      }
    }
    return null;
  }

  /** A JavaScript {@code Error} with {@code code}, {@code uri}, {@code line} and the rest. */
  public static JSObject toJs(RuntimeException failure) {
    XdmError error = normalize(failure);
    Location place = error.location();
    JSObject result = newError(error.getMessage());
    Js.set(result, "name", "XdmError");
    Js.set(result, "code", error.codeName());
    Js.set(result, "description", error.description());
    Js.set(result, "uri", place.uri());
    Js.set(result, "line", Js.of(place.line()));
    Js.set(result, "column", Js.of(place.column()));
    Js.set(result, "instruction", place.construct());
    Js.set(result, "expression", place.expression());
    Js.set(result, "offset", Js.of(place.offset()));
    JSObject cause = thrownBy(error);
    if (cause != null) {
      Js.set(result, "cause", cause);
    }
    return result;
  }

  /** Runs the body of an exported method, so that callers see only {@link #toJs} errors. */
  public static <T> T guard(Supplier<T> body) {
    try {
      return body.get();
    } catch (RuntimeException failure) {
      Js.raise(toJs(failure));
      throw failure;
    }
  }

  /** Gives the outcome of {@link understudy.api.Job#replay} to a promise. */
  public static void settle(Supplier<JsValue> outcome, JSObject resolve, JSObject reject) {
    JsValue value;
    try {
      value = outcome.get();
    } catch (RuntimeException failure) {
      Js.call(reject, toJs(failure));
      return;
    }
    Js.call(resolve, value.js());
  }

  @JSBody(params = "message", script = "return new Error(message);")
  private static native JSObject newError(String message);
}
