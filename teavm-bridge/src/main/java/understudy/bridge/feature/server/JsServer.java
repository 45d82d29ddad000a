package understudy.bridge.feature.server;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.server.Opening;
import understudy.server.Server;

/** A {@link Server}. */
public final class JsServer {
  private static final int TIMEOUT_MILLIS = 10_000;

  private final Server server;

  private JsServer(String polyfill) {
    this.server = new Server(polyfill);
  }

  @JSExport
  public static JsServer create(String polyfill) {
    return new JsServer(polyfill);
  }

  /** Throws if a limit is not a positive number. */
  @JSExport
  public static void check(JSObject options) {
    JsErrors.guard(() -> JsRenderer.limits(options));
    JsErrors.guard(() -> read(options));
  }

  @JSExport
  public JsVisit visit(JSObject request, JSObject options) {
    Server.Options read = JsErrors.guard(() -> read(options));
    return new JsVisit(server.visit(Messages.request(request), read), read);
  }

  /** The name of an {@link Opening}. */
  @JSExport
  public static String opening(JSObject start, boolean isAll) {
    return Opening.of(Messages.bytes(start), isAll).name();
  }

  @JSExport
  public static boolean isCompressed(JSObject start, String coding) {
    return Opening.isCompressed(Messages.bytes(start), coding);
  }

  private static Server.Options read(JSObject options) {
    return new Server.Options(
        Js.isTruthy(Js.get(options, "addScript")),
        Messages.text(options, "script"),
        Messages.text(options, "scriptFolder"),
        Messages.text(options, "alias"),
        JsRenderer.bounds(options),
        JsLimits.read(options, "timeout", TIMEOUT_MILLIS));
  }
}
