package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.api.XsltImplementation;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.server.JsRenderer;
import understudy.bridge.feature.server.JsServer;

/** The bundle in xslt-worker.min.js: the server for XSLT 1.0, and the polyfill for its results. */
@JSExportClasses({Polyfill.class, JsServer.class})
public final class Worker {
  private Worker() {}

  @JSExport
  public static Settings newSettings() {
    return Polyfill.newSettings();
  }

  @JSExport
  public static JsRenderer newRenderer() {
    XsltImplementation only = XsltImplementation.chrome();
    return new JsRenderer(only, only);
  }
}
