package understudy.bridge.feature.server;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.server.Outcome;
import understudy.server.Server;
import understudy.server.Site;
import understudy.server.Visit;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.server.load.Download;

/** A {@link Visit}. */
public final class JsVisit {
  /** {@code Site} in server/engine.ts. */
  public abstract static class JsSite implements JSObject {
    abstract void send(JSObject request, int mostBytes, Js.Callback done, Js.Callback failed);

    abstract void render(String url, JsArray files, Js.Callback done);

    @JSProperty
    abstract boolean isLocal();

    abstract void log(String message);
  }

  private final Visit visit;
  private final Server.Options options;

  JsVisit(Visit visit, Server.Options options) {
    this.visit = visit;
    this.options = options;
  }

  @JSExport
  public int maxInputSize() {
    return options.bounds().maxInputSize();
  }

  @JSExport
  public int timeout() {
    return options.timeout();
  }

  @JSExport
  public @Nullable JSObject ownAnswer() {
    return Messages.toJs(visit.ownAnswer());
  }

  /** The name of a {@link understudy.server.Treatment}. */
  @JSExport
  public String treatment(int status, JSObject headers) {
    return visit.treatment(status, Messages.headers(headers)).name();
  }

  /** The new value of {@code Vary}. */
  @JSExport
  public String vary(JSObject headers) {
    return visit.varied(Messages.headers(headers)).get("vary");
  }

  @JSExport
  public JSObject requestForAll() {
    return Messages.toJs(visit.requestForAll());
  }

  @JSExport
  public @Nullable JSObject withScript(JSObject start, boolean isAll) {
    return Messages.toJs(visit.withScript(Messages.response(start), isAll));
  }

  @JSExport
  public void render(JSObject xml, JsSite site, JSObject resolve) {
    visit.render(
        Messages.response(xml), new Adapter(site), page -> Js.call(resolve, Messages.toJs(page)));
  }

  @JSExport
  public @Nullable JSObject failure(String cause, JSObject xml) {
    return Messages.toJs(visit.failure(cause, Messages.response(xml)));
  }

  private record Adapter(JsSite site) implements Site {
    @Override
    public void send(
        Request request, int mostBytes, Consumer<Response> done, Consumer<String> failed) {
      site.send(
          Messages.toJs(request),
          mostBytes,
          response -> done.accept(Messages.response(response)),
          cause -> failed.accept(Js.text(cause)));
    }

    @Override
    public void render(String url, Map<String, Download> files, Consumer<Outcome> done) {
      site.render(url, Tasks.toJs(files), outcome -> done.accept(Tasks.outcome(outcome)));
    }

    @Override
    public boolean isLocal() {
      return site.isLocal();
    }

    @Override
    public void log(String message) {
      site.log(message);
    }
  }
}
